import type { Kind } from '../../../engine/kind.js';
import { DEFERRED, type Field, type Node } from '../../../engine/node.js';
import { valueType, type ValueType } from '../../../values/type-name.js';
import { isUnknown } from '../../leaves/type.js';

/** One form that a node's input can take. What is not stated is open. */
export interface InputForm {
  readonly type?: ValueType | undefined;
  /** If it is a node. */
  readonly kind?: Kind;
  readonly gives?: string | undefined;
  readonly values?: readonly unknown[] | undefined;
  readonly fields?: readonly Field[] | undefined;
  /** The types that it only converts, and so leaves to any other branch of a union that takes them. */
  readonly yields?: readonly ValueType[] | undefined;
  partAt?(key: string | number): Node | undefined;
}

/** How far to look through wrappers. It ends the search in a schema that is its own first branch. */
const MOST_WRAPPERS = 64;
/** Past this many pairings of two sides' forms, one side stands for both. */
const MOST_PAIRS = 1000;

function both(a: InputForm, b: InputForm): InputForm {
  // The form that says more keeps what else it knows, such as that it is a date.
  if (!(a.values ?? b.values ?? a.fields ?? b.fields)) return b.partAt || !a.type ? b : a;
  return {
    type: a.type ?? b.type,
    values: a.values ?? b.values,
    fields: a.fields && b.fields ? [...a.fields, ...b.fields] : (a.fields ?? b.fields),
  };
}

function pair(left: readonly InputForm[], right: readonly InputForm[]): readonly InputForm[] {
  if (left.length * right.length > MOST_PAIRS) return left.length > right.length ? left : right;
  return left.flatMap((a) => right.filter((b) => !a.type || !b.type || a.type === b.type).map((b) => both(a, b)));
}

/** Whether a value is one that the form lists, or else has its type. Fields are not looked at. */
export function fitsForm({ type, values }: InputForm, value: unknown): boolean {
  return values ? values.includes(value) : type === undefined || type === valueType(value);
}

/** Whether a node hands on every input as it is, apart from those that it has a default for. */
export function onlyFills(node: Node): boolean {
  return node.kind === 'default' && isUnknown(node.inner);
}

/** The forms that an input must have one of to pass. They may take in more than the node does, never less. */
export function inputFormsOf(root: Node): readonly InputForm[] {
  if (!root.branches && !root.sides && !root.decorator && !(root.flags & DEFERRED) && !root.inner) return [root];
  const known = new Map<Node, readonly InputForm[]>();
  const visit = (node: Node, depth: number): readonly InputForm[] => {
    if (depth > MOST_WRAPPERS || node.building) return [{}];
    // While its forms are being found, a node that is its own branch takes anything.
    if (!known.has(node))
      known.set(node, [{}]).set(
        node,
        formsOf(node, (child) => visit(child, depth + 1)),
      );
    return known.get(node)!;
  };
  return visit(root, 0);
}

function formsOf(node: Node, below: (child: Node) => readonly InputForm[]): readonly InputForm[] {
  if (node.branches) return [...new Set(node.branches.flatMap((branch) => below(branch)))];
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
