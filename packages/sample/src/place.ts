import type { Description } from '@kit/core';
import type { Arbitrary } from 'fast-check';
import type { Path } from './search/dead-end.js';
import type { Search } from './search/search.js';

/** Stands for a key or an item that is left out. */
export const ABSENT = Symbol('absent');

/** Ways to make candidates for one part, the most plausible first. The part's schema picks among them. */
export type Sources = Arbitrary<unknown>[];

/** A path in a value, as the maker of one kind sees it. */
export interface Place {
  readonly search: Search;
  readonly path: Path;
  /** Whether the value is large enough by now, so that it should get only what it must have. */
  readonly isLarge: boolean;
  /** The place of a child, or without a key that of another view of the same value. */
  at(key?: string | number): Place;
  /** Valid values. */
  value(part: Description): Arbitrary<unknown>;
  /** The same for a field, with `ABSENT` in place of `undefined`. */
  member(part: Description): Arbitrary<unknown>;
  /** The same without the `null` and `undefined` that `nullable` and `optional` add. */
  present(part: Description): Arbitrary<unknown>;
}
