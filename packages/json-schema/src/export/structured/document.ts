import { demand } from '@kit/core/internal';
import type { JsonSchema } from '../json.js';
import type { Shapes, Shape } from './shapes.js';

function described(schema: JsonSchema, title: unknown, notes: readonly string[]): JsonSchema {
  return { ...schema, title, description: [...new Set(notes)].join('\n') || undefined };
}

function keywordsOf({ type, values, format, item, nonEmpty, fields }: Shape): JsonSchema {
  if (item) return { type, items: structuredDocument(item), minItems: nonEmpty ? 1 : undefined };
  if (!fields) return { type, format, enum: type === 'null' || type === 'boolean' ? undefined : values };
  const properties = [...fields].map(([key, field]) => [key, structuredDocument(field, field.optional)] as const);
  return {
    type,
    properties: Object.fromEntries(properties),
    required: [...fields.keys()],
    additionalProperties: false,
  };
}

/** Gemini takes only strings and numbers in an `enum`. */
function notesOf({ type, values, notes }: Shape): readonly string[] {
  return type === 'boolean' && values?.length === 1 ? [...notes, `Must be ${String(values[0])}`] : notes;
}

/** An outline in the keywords that OpenAI, Anthropic and Gemini all take. */
export function structuredDocument({ shapes, title, notes }: Shapes, optional = false): JsonSchema {
  const present = shapes.filter(({ type }) => type !== 'null');
  const nulls = optional || present.length < shapes.length ? [{ type: 'null' }] : [];
  if (present.length > 1) {
    const branches = present.map((shape) => described(keywordsOf(shape), shape.title, notesOf(shape)));
    const distinct = new Map(branches.map((branch) => [JSON.stringify(branch), branch]));
    return described({ anyOf: [...distinct.values(), ...nulls] }, title, notes);
  }
  const [only] = present;
  if (!only) return described({ type: 'null' }, title, notes);
  // One description for both, since a converter that folds the `null` away keeps only one.
  const schema = nulls.length ? { anyOf: [keywordsOf(only), ...nulls] } : keywordsOf(only);
  return described(schema, title ?? only.title, [...notes, ...notesOf(only)]);
}

/** Anthropic's limit for one request. */
const MOST_UNIONS = 16;

function unionsIn({ anyOf = [], items, properties = {} }: JsonSchema): number {
  const branches = anyOf as JsonSchema[];
  const parts = [...branches, items ?? [], ...Object.values(properties as JsonSchema)].flat() as JsonSchema[];
  return parts.reduce((sum, part) => sum + unionsIn(part), Number(branches.length > 0));
}

/** Refuses a document that only some providers take. */
export function demandFewUnions(written: JsonSchema): void {
  const count = unionsIn(written);
  demand(
    count <= MOST_UNIONS,
    `Anthropic takes at most ${MOST_UNIONS} unions, and this has ${count}, since an optional key is one. Require more keys, or for another provider pass unrepresentable: 'checks'`,
  );
}
