import { toBoolean, toNumber } from '../../conversions/scalars.js';
import { asKind } from '../../engine/kind.js';
import type { Entry, Node } from '../../engine/node.js';
import { dotPath } from '../../issues/dot-path.js';
import { ObjectNode } from '../../kinds/containers/object.js';
import { RecordNode } from '../../kinds/containers/record.js';
import { TupleNode } from '../../kinds/containers/tuple.js';
import { LooseKeys } from '../../kinds/containers/unknown-keys.js';
import type { ConditionalNode } from '../../kinds/logic/conditional.js';
import { UnionNode } from '../../kinds/logic/union/union.js';
import { PipeNode } from '../../kinds/wrappers/pipe.js';
import { ForwardNode } from './forward.js';
import { andThen } from './output-checks.js';
import { anyPartOf, withChildren, type Place, type Way } from './way.js';

/** The field with either side of any `when`, whose condition is about the input and cannot be tried on an output. */
function unconditional(node: Node): Node {
  if (asKind<ConditionalNode>(node, 'conditional')?.tried === 'parent')
    return new UnionNode(node.branches!.map(unconditional));
  const sameValue = node.kind !== 'lazy' && (node.inner ?? node.branches ?? node.sides);
  return sameValue ? withChildren(node, unconditional) : node;
}

export function reverseObject(node: ObjectNode, place: Place, way: Way): Node {
  const { entries: fields, unknownKeys, alsoKnown } = node;
  const turn = ({ key, name, node: value }: Entry): Entry => ({
    key: name,
    name: key,
    node: way.reverse(value, { path: dotPath([String(name)], place.path) }),
  });
  const turned = fields.map(turn);
  const rest = unknownKeys?.rest && way.reverse(unknownKeys.rest, anyPartOf(place));
  const policy = rest === unknownKeys?.rest ? unknownKeys : new LooseKeys(rest);
  if (policy === unknownKeys && turned.every(({ key, name, node }, at) => key === name && node === fields[at]!.node))
    return node;
  const freed = fields.map((field) => ({ ...field, node: unconditional(field.node) }));
  if (freed.every((field, at) => field.node === fields[at]!.node)) return new ObjectNode(turned, policy, alsoKnown);
  return andThen(new ObjectNode(freed.map(turn), policy, alsoKnown), new ForwardNode(node));
}

export function reverseRecord(node: RecordNode, place: Place, way: Way): Node {
  const [key, value] = [node.key, node.value].map((part) => way.reverse(part, anyPartOf(place))) as [Node, Node];
  if (key === node.key) return value === node.value ? node : new RecordNode(key, value, node.alsoKnown);
  // A key of the output is text, whatever its schema made of it.
  const readings = [toNumber(), toBoolean()].map((read) => new PipeNode(read, key));
  return new RecordNode(key.passive ? key : new UnionNode([key, ...readings]), value, node.alsoKnown);
}

export function reverseTuple(node: TupleNode, place: Place, way: Way): Node {
  const items = node.items.map((item, index) => way.reverse(item, { path: dotPath([index], place.path) }));
  const rest = node.rest && way.reverse(node.rest, anyPartOf(place));
  return rest === node.rest && items.every((item, at) => item === node.items[at]) ? node : new TupleNode(items, rest);
}
