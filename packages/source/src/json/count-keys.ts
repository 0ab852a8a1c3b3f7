import { MAX_DEPTH } from '../limits.js';

/** The number of keys in a value, all the way down, or NaN if it is nested too deeply. */
export function countKeys(value: object, depth = 1): number {
  if (depth > MAX_DEPTH) return NaN;
  let count = 0;
  if (Array.isArray(value)) {
    for (const item of value as unknown[]) if (typeof item === 'object' && item) count += countKeys(item, depth + 1);
    return count;
  }
  for (const key in value) {
    const item = (value as Record<string, unknown>)[key];
    count += typeof item === 'object' && item ? countKeys(item, depth + 1) + 1 : 1;
  }
  return count;
}
