import { isPlain } from '@kit/core/internal';

/** A JSON Schema, as plain data. */
export type JsonSchema = Record<string, unknown>;

/** The kinds of document that can be written. */
export type Target = 'draft-2020-12' | 'draft-07' | 'openapi-3.0';

/** The schema that nothing fits. */
export function nothing(): JsonSchema {
  return { not: {} };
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
