/** Writes a value of the schema's own, never one from the input, for a message or a description. */
export function printValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (value instanceof Date) return value.toJSON();
  return Object(value) === value ? (Array.isArray(value) ? '[...]' : '{...}') : String(value);
}
