import type { Span } from './fault.js';
import type { IntList } from './int-list.js';

/** Finds the place of a member by its key, or by its index as text. */
export type Members = (name: string) => Place | undefined;

/** Where a value is written. The places of a document form a tree like its value's. */
export interface Place extends Span {
  readonly key?: Span | undefined;
  readonly member?: Members | undefined;
}

/** A document as a reader gives it. */
export interface Reading {
  readonly value: unknown;
  /** Called only once something in the document has failed. */
  readonly place: () => Place;
  /** The first number that the value does not hold exactly. */
  readonly rounded?: Span | undefined;
}

/** Lists the members when the first is asked for, and makes the place of each once: only paths to issues cost memory. */
export function onDemand(list: () => Members): Members {
  let find: Members | undefined;
  let found: Map<string, Place | undefined> | undefined;
  return (name) => {
    found ??= new Map();
    const place = found.get(name) ?? (find ??= list())(name);
    if (place?.member) found.set(name, place);
    return place;
  };
}

/** The members of an array, each of which `placeOf` makes from its entry in the list. */
export function byIndex(items: IntList, placeOf: (item: number, index: number) => Place): Members {
  return (name) => {
    const index = /^(?:0|[1-9]\d*)$/.test(name) ? Number(name) : Infinity;
    return index < items.length ? placeOf(items.get(index), index) : undefined;
  };
}

export function findSpan(root: Place, path: readonly (string | number)[], code: string | undefined): Span {
  let place = root;
  for (const key of path) {
    const member = place.member?.(String(key));
    if (!member) return place;
    place = member;
  }
  return code === 'unknown_key' || code === 'invalid_key' ? (place.key ?? place) : place;
}
