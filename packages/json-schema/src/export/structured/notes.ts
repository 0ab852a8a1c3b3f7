import { asKind, baseOf, isKind, type CheckNode, type Node, type RefineNode } from '@kit/core/internal';
import type { JsonSchema } from '../json.js';

/** The keyword under which a part carries its checks in words, until they reach a description. */
export const NOTES = '$notes';

/** Marks a key that an object allows only because the other side of an `and` may declare it. */
export const KNOWN_ONLY = '$knownOnly';

/** The formats that both OpenAI and Anthropic list. */
export const FORMATS = /^(?:date-time|time|date|duration|email|hostname|ipv4|ipv6|uuid)$/;

/** A schema that takes anything, and says this to a model. */
export function note(text: string): JsonSchema {
  return { [NOTES]: [text] };
}

/** What a model can be told of a check that has no keyword: what it expects, or a refinement's message. */
export function wordsFor(check: Node): JsonSchema {
  const base = baseOf(check);
  const expected = asKind<CheckNode>(base, 'check')?.definition.expected;
  if (base.kind === 'check') return note(`Must be ${expected!}`);
  if (base.kind === 'unique') return note('No item may repeat');
  const message = isKind<RefineNode>(base, 'refine') && base.options.message;
  return typeof message === 'string' ? note(`Checked afterwards: ${message}`) : {};
}

type Wording = (value: never) => string | false;

const json = (value: unknown): string => JSON.stringify(value);
const bound =
  (words: string, unit?: string): Wording =>
  (limit: number) =>
    `${words} ${limit}${unit ? ` ${unit}${limit === 1 ? '' : 's'}` : ''}`;

const NUMBER: Readonly<Record<string, Wording>> = {
  minimum: bound('At least'),
  exclusiveMinimum: bound('More than'),
  maximum: bound('At most'),
  exclusiveMaximum: bound('Less than'),
  multipleOf: bound('A multiple of'),
};

const BY_TYPE: Readonly<Record<string, Readonly<Record<string, Wording>>>> = {
  number: NUMBER,
  integer: NUMBER,
  string: {
    minLength: bound('At least', 'character'),
    maxLength: bound('At most', 'character'),
    pattern: (pattern: string) => `Must match the pattern ${pattern}`,
    format: (format: string) => !FORMATS.test(format) && `Format: ${format}`,
    contentEncoding: (name: string) => `Encoding: ${name}`,
  },
  array: {
    minItems: (limit: number) => limit > 1 && `At least ${limit} items`,
    maxItems: bound('At most', 'item'),
    uniqueItems: (unique: boolean) => unique && 'No item may repeat',
  },
  object: {
    minProperties: bound('Give a value to at least', 'key'),
    maxProperties: bound('Give a value to at most', 'key'),
  },
};

/** Keywords that have no short wording. */
const LOGIC = /^(?:not|if|then|else|(?:min|max)?[cC]ontains|dependentRequired|dependentSchemas)$/;

/** The checks of a schema that the subset lacks, in words, for a value of this type. */
export function checkNotes(schema: JsonSchema, type: string): string[] {
  const worded = Object.entries(BY_TYPE[type] ?? {}).map(
    ([keyword, word]) => schema[keyword] !== undefined && word(schema[keyword] as never),
  );
  const logic = Object.entries(schema).filter(([keyword]) => LOGIC.test(keyword));
  return [
    ...worded.filter((text) => text !== false),
    ...(logic.length ? [`Must fit ${json(Object.fromEntries(logic))}`] : []),
    ...(type === 'null' ? [] : ((schema[NOTES] ?? []) as string[])),
  ];
}

/** What a schema says of itself. */
export function annotationNotes({ description, examples, default: usual }: JsonSchema): string[] {
  return [
    ...(typeof description === 'string' && description ? [description] : []),
    ...(Array.isArray(examples) && examples.length ? [`Examples: ${examples.map(json).join(', ')}`] : []),
    ...(usual === undefined ? [] : [`Default: ${json(usual)}`]),
  ];
}

/** A choice between checks, in words. */
export function choiceNote(branches: readonly JsonSchema[], exclusive: boolean): JsonSchema {
  return note(`Must fit ${exclusive ? 'exactly' : 'at least'} one of ${json(branches).replaceAll(NOTES, 'checks')}`);
}
