import { formatPath, SchemaError } from '@kit/core/internal';

/** Where a value lies in a document. Its text is written only for an error. */
export interface Place {
  readonly outer: Place | undefined;
  /** Its key in the outer value, or at the top the document's address. */
  readonly key: string | number;
}

/** The place of a value inside another. */
export function inside(outer: Place, key: string | number | undefined): Place {
  return key === undefined ? outer : { outer, key };
}

/** The document's address and a pointer. */
export function placeText(place: Place): string {
  const keys: (string | number)[] = [];
  let top = place;
  for (; top.outer; top = top.outer) keys.push(top.key);
  return `${top.key}#${formatPath(keys.reverse(), 'pointer')}`;
}

/** The error for a keyword whose value makes no sense. */
export function malformed(where: Place, problem: string): SchemaError {
  return new SchemaError(`Invalid JSON Schema at ${placeText(where)}: ${problem}`);
}
