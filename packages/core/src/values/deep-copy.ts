import { isPlain, writeProperty, type Bag } from './properties.js';

/** Copies plain objects, arrays, dates, maps and sets all the way down. Instances of other classes are shared. */
export function deepCopy(value: unknown, copies?: Map<unknown, unknown>): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Date) return new Date(+value);
  const seen = copies ?? new Map<unknown, unknown>();
  if (seen.has(value)) return seen.get(value);
  const start = <T>(copy: T): T => (seen.set(value, copy), copy);
  if (value instanceof Map) {
    const copy = start(new Map());
    for (const [key, item] of value) copy.set(deepCopy(key, seen), deepCopy(item, seen));
  } else if (value instanceof Set) {
    const copy = start(new Set());
    for (const item of value) copy.add(deepCopy(item, seen));
  } else if (Array.isArray(value)) {
    const copy = start<unknown[]>([]);
    for (const item of value) copy.push(deepCopy(item, seen));
  } else if (isPlain(value)) {
    const copy = start<Bag>({});
    for (const key of Object.keys(value)) writeProperty(copy, key, deepCopy(value[key], seen));
  } else return value;
  return seen.get(value);
}
