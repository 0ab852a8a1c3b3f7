import type { Memo } from '../../engine/run.js';

const copiesOf = /* @__PURE__ */ new WeakMap<Memo, Map<unknown, Map<string, unknown>>>();

/**
 * What `make` gives for this reading of a value. Recursive schemas remember their results by the identity of the input,
 * so while they do, every branch that reads a value in the same way gets the same copy.
 */
export function sharedCopy<T>(memo: Memo | undefined, value: unknown, reading: string, make: () => T): T {
  if (!memo) return make();
  let copies = copiesOf.get(memo);
  if (!copies) copiesOf.set(memo, (copies = new Map<unknown, Map<string, unknown>>()));
  let readings = copies.get(value);
  if (!readings) copies.set(value, (readings = new Map<string, unknown>()));
  if (!readings.has(reading)) readings.set(reading, make());
  return readings.get(reading) as T;
}
