import type { Description } from '@kit/core';
import type { Arbitrary } from 'fast-check';
import type { Path, Search } from './search/search.js';

/** Stands for a key or an item that is left out. */
export const ABSENT = Symbol('absent');

/** Ways to make candidates for one part, the most plausible first. The part's schema picks among them. */
export type Sources = Arbitrary<unknown>[];

/** A path in a value, as the maker of one kind sees it. */
export interface Place {
  readonly search: Search;
  readonly path: Path;
  /** Whether the value is large enough by now, so that it should get only what it must have. */
  readonly spare: boolean;
  /** The place of a child, or without a key that of another view of the same value. */
  at(key?: string | number): Place;
  /** Valid values. */
  value(part: Description): Arbitrary<unknown>;
  /** The same for a field, with `ABSENT` in place of `undefined`. */
  member(part: Description): Arbitrary<unknown>;
  /** The same without the `null` and `undefined` that `nullable` and `optional` add. */
  present(part: Description): Arbitrary<unknown>;
}

/** A copy of a value from a schema, so that a test may change it. Instances of classes are shared. */
export function copyOf(value: unknown): unknown {
  if (value instanceof Date) return new Date(value);
  if (Array.isArray(value)) return value.map(copyOf);
  const plain = typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
  return plain ? Object.fromEntries(Object.entries(value).map(([key, part]) => [key, copyOf(part)])) : value;
}
