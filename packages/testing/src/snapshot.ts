/** Freezes a value all the way down, and numbers the objects in it. */
export function freezeAll(value: unknown, objects = new Map<unknown, number>()): Map<unknown, number> {
  if (typeof value !== 'object' || !value || objects.has(value)) return objects;
  objects.set(Object.freeze(value), objects.size);
  const parts = value instanceof Map || value instanceof Set ? [...value].flat() : Object.values(value);
  for (const part of parts) freezeAll(part, objects);
  return objects;
}

/** All that a user can observe of a value: content, key order, holes, prototypes, and which objects are the input's. */
export function snapshot(value: unknown, inputs?: Map<unknown, number>): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || !value) return Object.is(value, -0) ? '-0' : String(value);
  if (inputs?.has(value)) return `input#${inputs.get(value)}`;
  if (value instanceof Date) return `Date(${+value})`;
  if (value instanceof Map) return `Map${snapshot([...value], inputs)}`;
  if (value instanceof Set) return `Set${snapshot([...value], inputs)}`;
  const entries = Object.entries(value).map(([key, part]) => `${JSON.stringify(key)}:${snapshot(part, inputs)}`);
  if (Array.isArray(value)) return `[${value.length}|${entries.join()}]`;
  return `${Object.getPrototypeOf(value) === Object.prototype ? '' : 'odd'}{${entries.join()}}`;
}
