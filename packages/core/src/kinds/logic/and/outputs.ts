import type { Node } from '../../../engine/node.js';
import {
  isDictionary,
  isObject,
  isPlain,
  ownKeys,
  readProperty,
  writeProperty,
  type Bag,
} from '../../../values/properties.js';
import { isDocument, surveyOf } from './operand.js';

/** How the two outputs of one input are made one. */
export interface Joining {
  /** A side that hands on a part of the input as it is may have declared keys in it, so that part is not stripped. */
  readonly whole?: boolean;
  /** An instance that the right side gives is one that it built, and takes the keys that it lacks. */
  readonly builds?: boolean;
}

/** Whether either side has an imported document, at its top or under a key that both declare. */
function holdsDocument(first: Node, second: Node, depth: number): boolean {
  const [ours, theirs] = [surveyOf(first).objects, surveyOf(second).objects];
  if ([...ours, ...theirs].some(isDocument)) return true;
  const twins = theirs.flatMap(({ fields = [] }) => fields);
  return (
    depth > 0 &&
    ours.some(({ fields = [] }) =>
      fields.some(({ key, node }) =>
        twins.some((twin) => twin.key === key && holdsDocument(node, twin.node, depth - 1)),
      ),
    )
  );
}

export function joiningOf(first: Node, second: Node): Joining {
  return { whole: holdsDocument(first, second, 2), builds: !surveyOf(second).borrows };
}

/** The items of an array or a set, or the entries of a map, if `like` is the same kind of list. */
export function itemsOf(value: unknown, like: unknown): readonly unknown[] | undefined {
  if (Array.isArray(value)) return Array.isArray(like) ? value : undefined;
  const alike = [Set, Map].some((type) => value instanceof type && like instanceof type);
  return alike ? [...(value as Iterable<unknown>)] : undefined;
}

/** Undoes `itemsOf`. */
export function listOf(items: unknown[], like: unknown): unknown {
  return like instanceof Map ? new Map(items as []) : like instanceof Set ? new Set(items) : items;
}

/** Where the outputs differ, a side that changed the input wins, and the right one if both did. */
function merge(left: unknown, right: unknown, input: unknown, whole: boolean): unknown {
  if (left === right || (!whole && (left === input || right === input))) return right === input ? left : right;
  let merged: unknown;
  if (isPlain(left) && isPlain(right)) {
    const fields: Bag = (merged = { __proto__: Object.prototype, ...left, ...right });
    for (const key of ownKeys(right)) {
      const value = right[key];
      if (Object.hasOwn(left, key) && !Object.is(left[key], value))
        writeProperty(
          fields,
          key,
          merge(left[key], value, isObject(input) ? readProperty(input, key) : undefined, whole),
        );
    }
  } else {
    const [ours, theirs, given] = [itemsOf(left, right), itemsOf(right, left), itemsOf(input, left)];
    if (!ours || ours.length !== theirs!.length) return right === input ? left : right;
    const items = ours.map((item, at) => merge(item, theirs![at], given?.[at], whole));
    merged = listOf(items, left);
  }
  // The type of a key that only a mutable side declares lets it be written.
  return Object.isFrozen(left) && Object.isFrozen(right) ? Object.freeze(merged) : merged;
}

/** Joins two outputs of one input. */
export function mergeOutputs(
  left: unknown,
  right: unknown,
  input: unknown,
  { whole = false, builds }: Joining,
): unknown {
  if (
    builds &&
    !isPlain(right) &&
    isDictionary(right) &&
    right !== input &&
    Object.isExtensible(right) &&
    isPlain(left)
  )
    for (const key of ownKeys(left)) if (!(key in right)) writeProperty(right, key, left[key]);
  return merge(left, right, input, whole);
}
