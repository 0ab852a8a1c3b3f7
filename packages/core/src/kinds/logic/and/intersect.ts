import { type Field, type Node } from '../../../engine/node.js';
import { ObjectNode } from '../../containers/object.js';
import { MergeNode } from './merge.js';

function partsOf(node: Node): readonly Node[] | undefined {
  // Asking an `and` for its inner node would build it, and it may be the one that is being built.
  if (node.kind === 'and') return (node as Node & { operands: readonly Node[] }).operands;
  const inner = node.inner;
  return node.branches ?? node.sides ?? (inner && (!node.next || node.next.passive) ? [inner] : undefined);
}

/**
 * The object and record nodes that a node comes down to, or nothing if it is anything else or converts them.
 * With `foreign`, another library's schema counts as one.
 */
export function objectsOf(node: Node, foreign = false, above: readonly Node[] = []): Node[] | undefined {
  if (node.kind === 'object' || node.kind === 'record' || (foreign && node.kind === 'foreign')) return [node];
  const parts = partsOf(node);
  if (!parts || above.includes(node)) return undefined;
  const lists = parts.map((part) => objectsOf(part, foreign, [...above, node]));
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}

function minds(node: Node): boolean {
  return (node as Partial<ObjectNode>).unknownKeys !== undefined;
}

/** The node, with the keys that `other` declares no longer unknown to it, also in the fields that both declare. */
function widen(node: Node, other: Node, nested = false): Node {
  const theirs = objectsOf(other);
  if (!theirs || !objectsOf(node) || (nested && node.kind === 'lazy')) return node;
  if (node.kind === 'record') return node;
  if (node.kind !== 'object') return node.map((child) => widen(child, other, nested));
  const { fields, unknownKeys, alsoKnown = [] } = node as ObjectNode;
  const declared = theirs.flatMap((object) => object.fields ?? []);
  // A record declares every key.
  const covered = unknownKeys?.policy === 'strict' && theirs.some((object) => !object.fields);
  const widened = fields.map((field) => ({
    ...field,
    node: declared
      .filter(({ key }) => key === field.key)
      .reduce((own, twin) => widen(own, twin.node, true), field.node),
  }));
  return new ObjectNode(widened, covered ? undefined : unknownKeys, [...alsoKnown, ...declared.map(({ key }) => key)]);
}

/** Two bare objects as one, which runs as fast as if it had been written so. */
function fuse(left: ObjectNode, right: ObjectNode): Node | undefined {
  const policies = [left.unknownKeys, right.unknownKeys].filter((policy) => policy !== undefined);
  const fields = new Map<string, Field>(left.fields.map((field) => [field.name, field]));
  if (policies.length > 1 && policies.some(({ rest }) => rest)) return undefined;
  for (const field of right.fields) {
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
  return node.kind === 'and' || node.kind === 'deferred' ? settled(node.inner!) : node;
}

/** A node in which both sides see the input. */
export function intersect(first: Node, second: Node, nested = false): Node {
  const [left, right] = [settled(first), settled(second)];
  const fused = left.kind === 'object' && right.kind === 'object' && fuse(left as ObjectNode, right as ObjectNode);
  if (fused) return fused;
  // Which keys are unknown depends on the branch that matches, so each branch gets the other side for itself.
  const splits = (union: Node, other: Node): boolean =>
    union.kind === 'union' && objectsOf(union) !== undefined && objectsOf(other)?.some(minds) === true;
  if (splits(left, right)) return left.map((branch) => intersect(branch, right, nested));
  if (splits(right, left)) return right.map((branch) => intersect(left, branch, nested));
  return new MergeNode([widen(left, right, nested), widen(right, left, nested)]);
}
