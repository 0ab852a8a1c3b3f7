// Which branch of a union is meant by data that is not finished, and so fits none.
import type { Description } from '@kit/core';
import { isObject } from '@kit/core/internal';
import { memberOf, type Step } from './reading/draft.js';

/** A wrong tag outweighs all the keys that a branch may declare. */
const WRONG_TAG = -1_000_000;
/** Tags may be nested, but not deeply. */
const DEEPEST = 4;

/** Where the cursor is, seen from a value. */
export interface Heading {
  /** The key or index that leads to it. */
  readonly step?: Step | undefined;
  /** Whether the value at that step is the one to be completed. */
  readonly choosing?: boolean;
}

/** Conversions that leave tidy text as it is. */
const TIDYING = new Set(['pipe', 'trim', 'toLowerCase', 'toUpperCase']);

/** The list of values that text must be in once it is tidied, as in `trim().pipe(enum)`. */
function listAfterTidying(part: Description): Description | undefined {
  if (part.kind !== 'conversion') return 'values' in part || part.kind === 'union' ? part : undefined;
  return part.from.kind === 'string' && TIDYING.has(part.name) ? listAfterTidying(part.to) : undefined;
}

/** What a file must hold for a part. */
export function inputOf(part: Description): Description {
  if (part.kind !== 'conversion') return part;
  // A `preprocess` takes anything, and what follows it is the best guide.
  return part.from.kind === 'unknown' ? inputOf(part.to) : (listAfterTidying(part) ?? part.from);
}

/** The parts that judge what a container holds at a key or index. */
export function childrenOf(part: Description, step: Step): Description[] {
  if (typeof step === 'number') {
    const item = part.kind === 'array' ? part.item : part.kind === 'tuple' && (part.items[step] ?? part.rest);
    return item ? [item] : [];
  }
  if (part.kind === 'record') return [part.value];
  if (part.kind !== 'object') return [];
  const named = [
    ...part.fields.filter(({ key }) => key === step),
    ...(part.patterns ?? []).filter(({ pattern }) => step.search(pattern) >= 0),
  ];
  return named.length === 0 && part.rest ? [part.rest] : named.map(({ value }) => value);
}

function takesType({ kind }: Description, value: unknown): boolean {
  if (kind === 'object' || kind === 'record') return isObject(value);
  if (kind === 'array' || kind === 'tuple') return Array.isArray(value);
  if (kind === 'string' || kind === 'boolean') return typeof value === kind;
  if (kind === 'number' || kind === 'integer') return typeof value === 'number';
  return kind === 'literal' || kind === 'enum' ? typeof value !== 'object' : kind !== 'never';
}

/** Each key that a part declares counts for it, and counts less if its value is wrong. */
function fit(given: Description, value: unknown, depth = 0): number {
  if (value === undefined || value === null || depth > DEEPEST) return 0;
  const part = inputOf(given);
  if (!takesType(part, value)) return -1;
  if (part.kind === 'literal') return part.values.includes(value) ? 0 : WRONG_TAG;
  if (part.kind === 'enum') return part.values.includes(value) ? 0 : -1;
  if (part.kind === 'union') return Math.max(...part.branches.map((branch) => fit(branch, value, depth + 1)));
  if (part.kind === 'array') return Math.max(fit(part.item, memberOf(value, 0), depth + 1), 0);
  if (part.kind !== 'object') return 0;
  return part.fields.reduce((sum, field) => {
    const member = memberOf(value, field.key);
    return member === undefined ? sum : sum + 2 + fit(field.value, member, depth + 1);
  }, 0);
}

/** The branches that may be meant: by type, then by tag, then by the keys that are there. */
export function branchesInHand(union: Description<'union'>, value: unknown, heading: Heading): readonly Description[] {
  const { step, choosing } = heading;
  const { tag } = union;
  let { branches } = union;
  const prefer = (test: (input: Description) => boolean): void => {
    const passed = branches.filter((branch) => test(inputOf(branch)));
    if (passed.length > 0) branches = passed;
  };
  if (value === undefined) return branches;
  prefer((input) => takesType(input, value));

  const tagValue = tag === undefined ? undefined : memberOf(value, tag);
  if (tagValue !== undefined) prefer((input) => childrenOf(input, tag!).some((child) => fit(child, tagValue) === 0));
  if (step !== undefined) prefer((input) => input.kind === 'union' || childrenOf(input, step).length > 0);

  // Whoever changes a tag wants to see the others, though the keys around it are still those of the old one.
  if (choosing && step === tag) return branches;
  prefer(
    (input) =>
      input.kind !== 'object' || input.fields.some(({ key }) => key === step || memberOf(value, key) !== undefined),
  );
  const isTag = (branch: Description): boolean => childrenOf(inputOf(branch), step!)[0]?.kind === 'literal';
  const fits = branches.map((branch) => fit(branch, value));
  const best = Math.max(...fits);
  const least = choosing && branches.every(isTag) ? best + WRONG_TAG / 2 : best;
  return branches.filter((_, index) => fits[index]! >= least);
}
