import type { Description } from '@kit/core';
import fc from 'fast-check';
import { copyOf } from './copy-of.js';
import { paramsOf, sizeLeft, sizeOf, type Checks, type Size } from './limits.js';
import { ABSENT, type Place, type Sources } from './place.js';
import { Choice } from './search/choice.js';

/** How many items a list may have beyond those that it needs. The outermost has more, for tests of long lists. */
function extra({ path }: Place): number {
  return path.length ? 4 : 10;
}

/** Lists within bounds; the shortest, if the value is large enough or no item can be made. */
function listOf<T>(item: fc.Arbitrary<T>, min: number, max: number, place: Place): fc.Arbitrary<T[]> {
  const between = (minLength: number, maxLength: number): fc.Arbitrary<T[]> =>
    fc.array(item, { minLength: Math.min(minLength, max), maxLength: Math.min(maxLength, max), size: 'max' });
  const [shortest, any] = [between(min, min), between(min, min + extra(place))];
  const few = between(Math.max(min, place.path.length ? 1 : 2), Math.max(min, 3));
  return new Choice(() => [
    [0, shortest],
    [place.isLarge ? 0 : 1, place.search.isPlausible ? few : any],
  ]) as fc.Arbitrary<T[]>;
}

/** A text that is the same for the same content, near enough: the schema has the last word. */
function fingerprint(value: unknown): unknown {
  return typeof value === 'object' ? `\0${fc.stringify(value)}` : value;
}

/** Lists without repeats. The second source makes many more items than it needs, for when few values exist. */
export function distinctLists<T>(
  item: fc.Arbitrary<T>,
  { min, max }: Size,
  place: Place,
  keyOf: (item: T) => unknown = (value): unknown => value,
): fc.Arbitrary<T[]>[] {
  const distinct = (items: T[]): T[] => [...new Map(items.map((each) => [fingerprint(keyOf(each)), each])).values()];
  return [
    listOf(item, min, max, place).map(distinct),
    listOf(item, 8 * min, 8 * min, place).map((items) => distinct(items).slice(0, min)),
  ];
}

export function arrays(part: Description, checks: Checks, place: Place, isSet = false): fc.Arbitrary<unknown[]>[] {
  const item = place.at(0).value(part);
  const needed = checks.flatMap(({ name, params, subject }) => {
    if (name !== 'contains') return [];
    if (!subject) return [fc.constant(params.item).map(copyOf)];
    // An item must fit both schemas, and one made for either may.
    return Array.from({ length: params.min as number }, () => fc.oneof(place.at(0).value(subject), item));
  });
  const { min, max } = sizeLeft(sizeOf(checks), needed.length);
  const unique = isSet || checks.some(({ name }) => name === 'unique');
  const excluded = new Set(paramsOf(checks, 'excludes', 'item').map(fingerprint));
  const distinct = (): fc.Arbitrary<unknown[]>[] => distinctLists(item, { min, max }, place);
  // Nobody would write `['admin', 'admin']`.
  const tidy = place.search.vocabulary && part.kind === 'enum' && min <= 1 ? distinct().slice(0, 1) : [];
  return (unique ? distinct() : [...tidy, listOf(item, min, max, place)]).map((others) =>
    fc
      .tuple(others, ...needed)
      .map(([items, ...rest]) => [
        ...items.filter((each) => !excluded.size || !excluded.has(fingerprint(each))),
        ...rest,
      ]),
  );
}

export function tuples({ items, rest, checks }: Description<'tuple'>, place: Place): Sources {
  const size = sizeOf(checks);
  const last = Math.max(size.min, ...items.map(({ optional }, index) => (optional ? 0 : index + 1)));
  const head = items.map((item, index) => (index < last ? place.at(index).value(item) : place.at(index).member(item)));
  const { min, max } = sizeLeft(size, items.length);
  const tail = rest ? listOf(place.at(items.length).value(rest), min, max, place) : fc.constant([]);
  return [
    fc.tuple(fc.tuple(...head), tail).map(([given, more]) => {
      const end = given.indexOf(ABSENT);
      return (end < 0 ? [...given, ...more] : given.slice(0, end)).slice(0, size.max);
    }),
  ];
}

export function keyed({ kind, key, value, checks }: Description<'record' | 'map'>, place: Place): Sources {
  const entry = fc.tuple(place.at('*').present(key), place.at('*').value(value));
  return distinctLists(entry, sizeOf(checks), place, ([name]) => name).map((lists) =>
    lists.map((entries): unknown => (kind === 'map' ? new Map(entries) : Object.fromEntries(entries))),
  );
}
