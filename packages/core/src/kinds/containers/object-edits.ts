import { baseOf, CALLS, FOREIGN, type Entry, type Node } from '../../engine/node.js';
import { demand } from '../../issues/errors.js';
import { DEFINED, TypeNode } from '../leaves/type.js';
import { CheckedNode, inputKeys, type Step } from '../wrappers/checked.js';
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
export function withKeyPolicy(node: Node, unknownKeys: UnknownKeys | undefined): Node {
  return withBase(node, new ObjectNode((baseOf(node) as ObjectNode).entries, unknownKeys));
}

/** What an edit does to the keys of an object. They are those of the input. */
export interface KeyChanges {
  /** The fields as they were. */
  readonly before?: readonly Entry[];
  readonly removed?: readonly unknown[];
  /** The keys that need no longer be there. */
  readonly weakened?: readonly unknown[];
  /** The keys whose fields get another key or name. */
  readonly renamed?: readonly unknown[];
}

/**
 * Whether a check of the whole object still applies. It was written for the fields as they were, so one with `on` goes
 * with its keys, and any other is an error once a key may be missing.
 */
export function keeps({ before = [], removed = [], weakened = [], renamed = [] }: KeyChanges, step: Step): boolean {
  const { kind } = baseOf(step);
  // A getter has an empty `on` only so that it runs beside other issues.
  const on = kind === 'derived' ? undefined : step.on && inputKeys(step.on, before);
  const meets = (keys: readonly unknown[]): boolean => on?.some((key) => keys.includes(key)) ?? false;
  const advice = 'edit first, and check after';
  demand(!meets(renamed), `This object has a check of a key that would be renamed: keep the key, or ${advice}`);
  // A built-in check across keys goes with them. If it loses only some, dropping it would let bad data through.
  const left = on?.filter((key) => !removed.includes(key)).length ?? 0;
  demand(
    step.kind !== 'refine' || step.flags & CALLS || left < 2 || left === on!.length,
    `A check of this object would lose only some of its keys: ${advice}`,
  );
  if (removed.length + weakened.length === 0 || (kind === 'check' && !on?.length)) return true;
  if (meets(removed) || (kind === 'hasKey' && meets(weakened))) return false;
  demand(
    on,
    `This object has a check that may read a key that would be missing: name the keys that it reads with on, or ${advice}`,
  );
  const loosened = on.find((key) => weakened.includes(key));
  demand(
    loosened === undefined || !(step.flags & (CALLS | FOREIGN)),
    `This object has a check of "${String(loosened)}", which would be optional: leave that key as it is, or ${advice}`,
  );
  return true;
}

/** The object with other fields, and the checks that still apply. */
export function withFields(
  node: Node,
  fields: readonly Entry[],
  removed: readonly unknown[] = [],
  weakened: readonly unknown[] = [],
): Node {
  const { entries, unknownKeys, alsoKnown } = baseOf(node) as ObjectNode;
  const keys = new Map(fields.map(({ key, name }) => [name, key]));
  const renamed = entries.filter(({ key, name }) => (keys.get(name) ?? key) !== key).map(({ key }) => key);
  const object = new ObjectNode(fields, unknownKeys, alsoKnown);
  return withBase(node, object, (step) => keeps({ before: entries, removed, weakened, renamed }, step));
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
