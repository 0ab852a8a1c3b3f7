import type { AnySchema, Schema } from '@kit/core';

/** Whether a part of a route's schema is Kit's, and not JSON Schema or another library's. */
export function isKit(schema: unknown): schema is Schema {
  return (schema as Partial<AnySchema> | undefined)?.['~standard']?.vendor === 'kit';
}
