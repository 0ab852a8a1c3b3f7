/** The classes of value that a union tells apart without running a branch. */
export type ValueType =
  'string' | 'number' | 'bigint' | 'boolean' | 'symbol' | 'undefined' | 'function' | 'null' | 'array' | 'object';

/** `typeof`, with `null` and arrays set apart. */
export function valueType(value: unknown): ValueType {
  return value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
}

/** The type of a value for a message. It never holds any of the value's content. */
export function typeName(value: unknown): string {
  if (typeof value === 'number') return Number.isFinite(value) ? 'number' : String(value);
  if (value instanceof Date) return Number.isNaN(+value) ? 'invalid date' : 'date';
  return value instanceof Map ? 'map' : value instanceof Set ? 'set' : valueType(value);
}
