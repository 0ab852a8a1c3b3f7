import { baseOf, CALLS, FOREIGN, type Entry, type Node } from '../../engine/node.js';
import { demand } from '../../issues/errors.js';
import { DEFINED, TypeNode } from '../leaves/type.js';
import { CheckedNode, type Step } from '../wrappers/checked.js';
import { OptionalNode } from '../wrappers/optional.js';
import { PipeNode } from '../wrappers/pipe.js';
import { ObjectNode, type UnknownKeys } from './object.js';

/** Replaces the node under any checks and messages, keeping the checks that `keep` passes. */
export function withBase(node: Node, base: Node, keep?: (step: Step) => boolean): Node {
  if (!node.decorator) return base;
  if (!node.steps) return node.map((inner) => withBase(inner, base, keep));
  const { inner, steps, metadata } = node as CheckedNode;
  // An id names one schema, and this is another.
  const { id: _id, ...inherited } = metadata ?? {};
  return new CheckedNode(withBase(inner, base, keep), keep ? steps.filter(keep) : steps, metadata && inherited);
}

/** The object with another policy for unknown keys. */
export function withUnknownKeys(node: Node, unknownKeys: UnknownKeys | undefined): Node {
  return withBase(node, new ObjectNode((baseOf(node) as ObjectNode).entries, unknownKeys));
}

/**
 * The object with other fields. A refinement was written for the fields as they were, so it cannot survive the
 * loss of a key that it may read: one with `on` goes with its keys, and any other is an error.
 */
export function withFields(
  node: Node,
  fields: readonly Entry[],
  removed: readonly unknown[] = [],
  weakened: readonly unknown[] = [],
): Node {
  const { entries, unknownKeys, alsoKnown } = baseOf(node) as ObjectNode;
  const isMoved = (key: unknown): boolean =>
    entries.some((old) => old.key === key && fields.some(({ key: now, name }) => name === old.name && now !== key));
  const keep = (step: Step): boolean => {
    const { kind } = baseOf(step);
    if (kind === 'check') return true;
    // A getter has an empty `on` only so that it runs beside other issues.
    const on = kind === 'derived' ? undefined : step.on;
    demand(
      !on?.some(isMoved),
      'A check of this object reads a field whose key would change: derive first, then refine',
    );
    demandWhole(step, removed);
    const safe = on
      ? !(step.flags & (CALLS | FOREIGN)) || !weakened.some((key) => on.includes(key))
      : removed.length + weakened.length === 0;
    demand(safe, 'This object has a refinement that may read a key that would be missing: derive first, then refine');
    return ![...removed, ...(kind === 'hasKey' ? weakened : [])].some((key) => on?.includes(key));
  };
  return withBase(node, new ObjectNode(fields, unknownKeys, alsoKnown), keep);
}

/** The checks on a node, innermost first. */
export function stepsOf(node: Node): Step[] {
  return node === baseOf(node) ? [] : [...stepsOf(node.inner!), ...(node.steps ?? [])];
}

/** The node, refusing `undefined`. */
export function required(node: Node): Node {
  if (node.decorator) return node.map(required);
  if (node.type && node.type !== 'undefined') return node;
  if (!node.passes) return new PipeNode(new TypeNode(DEFINED), node);
  const inner = required(node.inner!);
  return node.kind === 'optional' && node.passes.includes(null) ? new OptionalNode(inner, [null]) : inner;
}

/** A built-in check across keys goes with them. If it loses only some, dropping it would let bad data through. */
export function demandWhole({ kind, flags, on = [] }: Step, removed: readonly unknown[]): void {
  const left = on.filter((key) => !removed.includes(key)).length;
  demand(
    kind !== 'refine' || flags & CALLS || left < 2 || left === on.length,
    'A check of this object would lose only some of its keys: edit first, and check after',
  );
}
