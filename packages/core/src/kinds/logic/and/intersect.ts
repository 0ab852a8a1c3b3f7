import { isKind } from '../../../engine/kind.js';
import { CALLS, DEFERRED, FOREIGN, type Entry, type Node } from '../../../engine/node.js';
import { ObjectNode } from '../../containers/object.js';
import { OptionalNode } from '../../wrappers/optional.js';
import { MergeNode } from './merge.js';
import { mapObjects, surveyOf } from './operand.js';
import { joiningOf, type Joining } from './outputs.js';
import { hasKeyPolicy, widen } from './widen.js';

/** Two bare objects as one, which runs as fast as if it had been written so. */
function fuse(left: ObjectNode, right: ObjectNode): Node | undefined {
  const policies = [left.unknownKeys, right.unknownKeys].filter((policy) => policy !== undefined);
  const fields = new Map<Entry['name'], Entry>(left.entries.map((field) => [field.name, field]));
  if (policies.length > 1 && policies.some(({ rest }) => rest)) return undefined;
  for (const field of right.entries) {
    const twin = fields.get(field.name);
    if (twin && twin.key !== field.key) return undefined;
    fields.set(
      field.name,
      twin && twin.node !== field.node ? { ...field, node: intersect(twin.node, field.node, true) } : field,
    );
  }
  const policy = policies.find(({ policy: name }) => name === 'strict') ?? policies[0];
  return new ObjectNode([...fields.values()], policy, [...(left.alsoKnown ?? []), ...(right.alsoKnown ?? [])]);
}

/** Looks through what was only waiting for first use. */
function settled(node: Node): Node {
  const waits = node.kind === 'and' || node.kind === 'deferred';
  return waits && !node.building ? settled(node.inner!) : node;
}

/** Whether a node may call user code. A deferred one cannot be asked, since it may hold the `and` that is being built. */
function calls(node: Node | undefined): boolean {
  return node !== undefined && (node.flags & (CALLS | FOREIGN | DEFERRED)) !== 0;
}

/** The one object that every object input reaches as it is, if the node has such. */
function soleObject(node: Node): ObjectNode | undefined {
  const { objects, mixed, prepares } = surveyOf(node);
  const [object] = objects;
  return objects.length === 1 && isKind<ObjectNode>(object, 'object') && !mixed && !prepares ? object : undefined;
}

/** An object that looks at nothing but the keys that `object` does not declare, and likewise in its strict fields. */
function keysOnly({ fields, unknownKeys, alsoKnown = [] }: ObjectNode, nested = false): ObjectNode {
  const strict = fields.flatMap((field) => {
    const object = nested || field.node.kind === 'lazy' ? undefined : soleObject(field.node);
    return object?.unknownKeys?.policy === 'strict'
      ? [{ ...field, node: new OptionalNode(keysOnly(object, true), [null, undefined]) }]
      : [];
  });
  // A renamed field's name is taken too, or a loose key could overwrite it.
  const known = fields.flatMap(({ key, name }) => (unknownKeys?.policy === 'loose' ? [key, name] : [key]));
  return new ObjectNode(strict, unknownKeys, [...alsoKnown, ...known]);
}

/** Whether a node picks among branches, under nothing but checks and wrappers that hand on the input. */
function chooses(node: Node, depth = 0): boolean {
  if (node.branches) return true;
  if (node.building) return false;
  return (
    depth < 16 &&
    !node.next &&
    !node.sides &&
    node.kind !== 'coerce' &&
    node.kind !== 'json' &&
    !!node.inner &&
    chooses(node.inner, depth + 1)
  );
}

/** The node, with another in place of each branch that may take an object. */
function mapBranches(node: Node, change: (branch: Node) => Node): Node {
  if (!chooses(node)) return (node.values ?? (node.type ?? 'object') !== 'object') ? node : change(node);
  return node.map((child) => (node.branches?.includes(child) === false ? child : mapBranches(child, change)));
}

/**
 * Which keys are unknown to `side` depends on the branch of `choice` that matches. Gives `side` without that concern, so
 * that it can run once, and `choice` with it in each branch.
 */
function shareKeys(side: Node, choice: Node): [side: Node, choice: Node] | undefined {
  const object = soleObject(side);
  if (!object?.unknownKeys || calls(object.unknownKeys.rest) || !chooses(choice)) return undefined;
  const keys = keysOnly(object);
  const lenient = mapObjects(side, (own) =>
    object.unknownKeys!.policy === 'strict' ? new ObjectNode(object.entries, undefined, object.alsoKnown) : own,
  );
  return [widen(lenient, choice), mapBranches(widen(choice, side), (branch) => intersect(keys, branch))];
}

/** A node in which both sides see the input. */
export function intersect(first: Node, second: Node, nested = false, given?: Joining): Node {
  const [left, right] = [settled(first), settled(second)];
  const fused = isKind<ObjectNode>(left, 'object') && isKind<ObjectNode>(right, 'object') && fuse(left, right);
  if (fused) return fused;
  const joining = given ?? joiningOf(first, second);
  // Which keys are unknown depends on the branch that matches, so each branch gets the other side for itself.
  const splits = (union: Node, other: Node): boolean =>
    union.kind === 'union' && surveyOf(union).objects.length > 0 && surveyOf(other).objects.some(hasKeyPolicy);
  // That would repeat the other side's callbacks, and cannot be done under a wrapper.
  const shares = (side: Node, choice: Node): boolean => (choice.kind === 'union' ? calls(side) : !nested);
  const shared =
    (shares(left, right) ? shareKeys(left, right) : undefined) ??
    (shares(right, left) ? shareKeys(right, left)?.reverse() : undefined);
  if (shared) return new MergeNode(shared as [Node, Node], joining);
  const [onLeft, onRight] = [splits(left, right), splits(right, left)];
  // Of two unions, the one with callbacks is split first, so that each of its branches runs once.
  const leads = (union: Node, other: Node): boolean => union.kind === 'union' && calls(union) && !calls(other);
  if (onLeft ? !leads(right, left) : onRight && leads(left, right))
    return left.map((branch) => intersect(branch, right, nested, joining));
  if (onLeft || onRight) return right.map((branch) => intersect(left, branch, nested, joining));
  return new MergeNode([widen(left, second, nested), widen(right, first, nested)], joining);
}
