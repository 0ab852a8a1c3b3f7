import type { Span } from './fault.js';

/** Where a value is written. The places of a document form a tree like its value's. */
export interface Place extends Span {
  readonly key?: Span | undefined;
  /** By key, or by index as text. */
  readonly children?: ReadonlyMap<string, Place> | undefined;
}

/** A document as a reader gives it. */
export interface Reading {
  readonly value: unknown;
  /** Called only once something in the document has failed. */
  readonly place: () => Place;
}

export function findSpan(root: Place, path: readonly (string | number)[], code: string | undefined): Span {
  let place = root;
  for (const key of path) {
    const child = place.children?.get(String(key));
    if (!child) return place;
    place = child;
  }
  return code === 'unknown_key' || code === 'invalid_key' ? (place.key ?? place) : place;
}
