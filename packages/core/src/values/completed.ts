import { isPlain, openCopy, ownKeys, writeProperty, type Bag } from './properties.js';

function completedItems(first: readonly unknown[], later: readonly unknown[]): readonly unknown[] {
  if (first.length !== later.length) return first;
  const items = first.map((item, index) => completed(item, later[index]));
  return items.every((item, index) => Object.is(item, first[index])) ? first : items;
}

function completedKeys(first: Bag, later: Bag): Bag {
  let whole = first;
  for (const key of ownKeys(later)) {
    const has = Object.hasOwn(first, key);
    const value = has ? completed(first[key], later[key]) : later[key];
    if (!has || !Object.is(value, first[key]))
      writeProperty((whole = whole === first ? openCopy(first) : whole), key, value);
  }
  return whole;
}

function completedObject(first: object, later: unknown): unknown {
  if (Array.isArray(first)) return Array.isArray(later) ? completedItems(first, later) : first;
  if (isPlain(first)) return isPlain(later) ? completedKeys(first, later) : first;
  if (!(first instanceof Set ? later instanceof Set : first instanceof Map && later instanceof Map)) return first;
  const entries = [...(first as Set<unknown>)];
  const whole = completedItems(entries, [...(later as Set<unknown>)]);
  if (whole === entries) return first;
  return first instanceof Set ? new Set(whole) : new Map(whole as [unknown, unknown][]);
}

/**
 * One output of an input, with the keys that only another output of it has, at any depth. Where both have a value the
 * first stands, and an instance of a class stays as it is. Neither is changed.
 */
export function completed(first: unknown, later: unknown): unknown {
  if (first === later || typeof first !== 'object' || first === null) return first;
  const whole = completedObject(first, later);
  return whole !== first && Object.isFrozen(first) ? Object.freeze(whole) : whole;
}
