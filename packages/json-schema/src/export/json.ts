import { isPlain } from '@kit/core/internal';

/** A JSON Schema, as plain data. */
export type JsonSchema = Record<string, unknown>;

/** The kinds of document that can be written. */
export type Target = 'draft-2020-12' | 'draft-07' | 'openapi-3.0' | 'openapi-3.1' | 'structured-output';

/** What a schema takes, or what it gives. */
export type Side = 'input' | 'output';

/** A copy that lacks what is `undefined`, and shares nothing with the schema that it was written from. */
export function detached(document: JsonSchema): JsonSchema {
  return JSON.parse(JSON.stringify(document)) as JsonSchema;
}

/** The schema that nothing fits. */
export function nothing(): JsonSchema {
  return { not: {} };
}

/** A subschema as an object: `false` takes nothing, and an absent one anything. */
export function asSchema(part: unknown): JsonSchema {
  return part === false ? nothing() : ((part ?? {}) as JsonSchema);
}

export function isAnything(schema: unknown): boolean {
  return isPlain(schema) && Object.keys(schema).length === 0;
}

export function isNothing(schema: JsonSchema): boolean {
  return isAnything(schema.not);
}

/** Whether JSON can hold a value without loss. */
export function isJson(value: unknown, above: readonly unknown[] = []): boolean {
  if (typeof value !== 'object')
    return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
  if (value === null) return true;
  const parts: unknown[] | undefined = Array.isArray(value)
    ? [...(value as unknown[])]
    : isPlain(value)
      ? Object.values(value)
      : undefined;
  return parts !== undefined && !above.includes(value) && parts.every((part) => isJson(part, [...above, value]));
}
