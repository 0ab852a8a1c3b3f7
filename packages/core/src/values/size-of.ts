import { codePoints } from './code-points.js';

/** The code points of a text, the items of a list, the entries of a `Set` or a `Map`, or the keys of an object. */
export function sizeOf(value: string | object): number {
  if (typeof value === 'string') return codePoints(value);
  if (Array.isArray(value)) return value.length;
  return value instanceof Set || value instanceof Map ? value.size : Object.keys(value).length;
}
