import type { Field, Node } from '../../../engine/node.js';
import { valueType, type ValueType } from '../../../values/type-name.js';
import type { Deferred } from '../../wrappers/deferred.js';

/** One form that a node's input can take. What is not stated is open. */
export interface InputForm {
  readonly type?: ValueType | undefined;
  readonly values?: readonly unknown[] | undefined;
  readonly fields?: readonly Field[] | undefined;
}

/** How far to look through wrappers. It ends the search in a schema that is its own first branch. */
const MOST_WRAPPERS = 64;
/** Past this many pairings of two sides' forms, one side stands for both. */
const MOST_PAIRS = 1000;

function pair(left: readonly InputForm[], right: readonly InputForm[]): readonly InputForm[] {
  if (left.length * right.length > MOST_PAIRS) return left.length > right.length ? left : right;
  return left.flatMap((a) =>
    right
      .filter((b) => !a.type || !b.type || a.type === b.type)
      .map((b) => ({
        type: a.type ?? b.type,
        values: a.values ?? b.values,
        fields: a.fields && b.fields ? [...a.fields, ...b.fields] : (a.fields ?? b.fields),
      })),
  );
}

/** Whether a value is one that the form lists, or else has its type. Fields are not looked at. */
export function fitsForm({ type, values }: InputForm, value: unknown): boolean {
  return values ? values.includes(value) : type === undefined || type === valueType(value);
}

/** Whether a node hands on every input as it is, apart from those that it has a default for. */
export function onlyFills(node: Node): boolean {
  return node.kind === 'default' && node.inner!.kind === 'type' && node.inner!.print(0) === 'unknown';
}

/** The forms that an input must have one of to pass. They may take in more than the node does, never less. */
export function inputFormsOf(node: Node, above: readonly Node[] = []): readonly InputForm[] {
  if (above.length > MOST_WRAPPERS || above.includes(node) || (node as Partial<Deferred>).building) return [{}];
  const below = (child: Node): readonly InputForm[] => inputFormsOf(child, [...above, node]);
  if (node.branches) return node.branches.flatMap(below);
  if (node.sides && !node.inner) return node.sides.map(below).reduce(pair);
  const inner = node.inner;
  if (!inner) return [node];
  if (node.next && onlyFills(inner)) return [...below(node.next), { values: inner.passes }];
  const forms = below(inner);
  if (node.passes) return [...forms, { values: node.passes }];
  // What follows a passive node sees the input too.
  const later = node.next ? [node.next] : (node.steps ?? []).filter((step) => (step.inner ?? step).values);
  return inner.passive ? later.map(below).reduce(pair, forms) : forms;
}

/** All the items of the lists that a function gives, unless one is missing. A loop, since `flat` is slow. */
export function gather<T, V>(
  items: readonly T[],
  listOf: (item: T) => readonly V[] | undefined,
): readonly V[] | undefined {
  if (items.length === 1) return listOf(items[0]!);
  const all = new Set<V>();
  for (const item of items) {
    const list = listOf(item);
    if (!list) return undefined;
    for (const value of list) all.add(value);
  }
  return [...all];
}

/** Every value that can pass, if they are few enough to list. */
export function finiteValues(node: Node): readonly unknown[] | undefined {
  return gather(
    inputFormsOf(node),
    ({ values, type }) => values ?? (type === 'null' ? [null] : type === 'undefined' ? [undefined] : undefined),
  );
}

/** Every value that a key of an object with these forms can have, if they can be listed. */
export function tagValues(forms: readonly InputForm[], key: string): readonly unknown[] | undefined {
  return gather(forms, ({ fields = [] }) => {
    let values: readonly unknown[] | undefined;
    for (const field of fields) if (field.key === key) values ??= finiteValues(field.node);
    return values;
  });
}
