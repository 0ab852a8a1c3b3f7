import type { ConvertNode } from '../../conversions/conversion.js';
import type { Node } from '../../engine/node.js';
import { SchemaError } from '../../issues/errors.js';
import { DecodeNode } from '../../kinds/callbacks/codec.js';
import { required } from '../../kinds/containers/object-edits.js';
import type { ObjectNode } from '../../kinds/containers/object.js';
import type { RecordNode } from '../../kinds/containers/record.js';
import type { TupleNode } from '../../kinds/containers/tuple.js';
import { TypeNode, UNKNOWN } from '../../kinds/leaves/type.js';
import type { ConditionalNode } from '../../kinds/logic/conditional.js';
import type { GuardedNode } from '../../kinds/logic/union/guarded.js';
import type { UnionNode } from '../../kinds/logic/union/union.js';
import { CheckedNode, type Step } from '../../kinds/wrappers/checked.js';
import type { DefaultNode } from '../../kinds/wrappers/default.js';
import type { FallbackNode } from '../../kinds/wrappers/fallback.js';
import { OptionalNode } from '../../kinds/wrappers/optional.js';
import { PipeNode } from '../../kinds/wrappers/pipe.js';
import type { RuleListNode } from '../../kinds/wrappers/rule-list.js';
import { originalOf } from '../coerce/coerce.js';
import { reverseObject, reverseRecord, reverseTuple } from './containers.js';
import { reverseConversion } from './conversions.js';
import { ForwardNode } from './forward.js';
import { reverseConditional, reverseGuarded, reverseMerge, reverseUnion } from './logic.js';
import { andThen, BackNode, withOutputChecks } from './output-checks.js';
import { pastWrapper } from './rivals.js';
import { StandInNode } from './stand-in.js';
import { withChildren, within, type Place, type Way } from './way.js';

/** A part of a schema that cannot be undone. */
export class OneWayError extends SchemaError {}

function oneWay(what: string, { path }: Place): never {
  throw new OneWayError(`The ${what} at ${path || 'the root'} has no way back: write it as a codec`);
}

function reversePipe(node: PipeNode, place: Place, way: Way): Node {
  const { inner, next } = node;
  const first = way.reverse(inner, place);
  const last = way.reverse(next, { ...place, before: [...((inner.passive && place.before) || []), inner] });
  if (first === inner && last === next) return node;
  if (next.passive) return withOutputChecks(first, (valid) => new PipeNode(valid, next));
  return last === next ? new BackNode(next, first) : andThen(last, first);
}

function reverseChecked(node: CheckedNode, place: Place, way: Way): Node {
  const { inner, steps } = node;
  const back = way.reverse(inner, place);
  if (back === inner) return node;
  // The size of a list is the same on both sides.
  if (!steps.length || (back.type === 'array' && steps.every((step: Step) => step.bound)))
    return steps.length ? new CheckedNode(back, steps) : back;
  return withOutputChecks(back, (valid) => new CheckedNode(valid, steps));
}

/** What a default or fallback gives must go back too, even if its schema refuses it. */
function withStandIn(back: Node, source: unknown, encoded: unknown): Node {
  return typeof source === 'function' || back.test?.(source) ? back : new StandInNode(back, source, encoded);
}

/** A `Rule` may do anything to its value, so only a value that it leaves as it is can go back. */
function reverseRuleList(node: RuleListNode, place: Place, way: Way): Node {
  const { passes } = node.inner;
  const known = node.stages
    .map((stage) => (stage.kind === 'stage' ? new ForwardNode(stage, 'keeps') : stage))
    .reduce<Node>((inner, next) => new PipeNode(inner, next), passes ? node.inner.inner! : node.inner);
  if (known.passive) return new ForwardNode(node, 'keeps');
  const back = way.reverse(known, place);
  return passes ? new OptionalNode(back, passes as null[]) : back;
}

function reverseKind(node: Node, place: Place, way: Way): Node {
  const same = (child: Node): Node => way.reverse(child, place);
  const original = originalOf(node);
  if (original) return same(original);
  switch (node.kind) {
    case 'convert':
      return reverseConversion(node as ConvertNode, place.before ?? []) ?? oneWay(node.print(0), place);
    case 'transform': {
      if (!('encode' in node)) return oneWay('transform', place);
      const { encode, callback } = node as DecodeNode;
      return new BackNode(new TypeNode(UNKNOWN), new DecodeNode(encode, callback));
    }
    case 'around':
      return oneWay('call of around', place);
    case 'foreign':
      return new ForwardNode(node, 'strips');
    case 'pipe':
      return reversePipe(node as PipeNode, place, way);
    case 'checked':
      return reverseChecked(node as CheckedNode, place, way);
    case 'ruleList':
      return reverseRuleList(node as RuleListNode, place, way);
    case 'optional':
      return withChildren(node, (inner) => {
        const back = same(inner);
        return back === inner ? inner : pastWrapper(node, back);
      });
    case 'default':
      return withStandIn(pastWrapper(node, required(same(node.inner!))), (node as DefaultNode).source, undefined);
    case 'fallback': {
      const { subject, source } = node as FallbackNode;
      return withStandIn(same(subject), source, source);
    }
    case 'object':
      return reverseObject(node as ObjectNode, place, way);
    case 'record':
      return reverseRecord(node as RecordNode, place, way);
    case 'tuple':
      return reverseTuple(node as TupleNode, place, way);
    case 'union':
      return reverseUnion(node as UnionNode, place, way);
    case 'guarded':
      return reverseGuarded(node as GuardedNode, place, way);
    case 'conditional':
      return reverseConditional(node as ConditionalNode, place, way);
    case 'lazy':
      return node.map(same);
    case 'cached':
    case 'readonly':
      // These are about the results of the way there.
      return same(node.inner!) === node.inner ? node : same(node.inner!);
    default:
      if (node.sides) return reverseMerge(node, place, way);
      return withChildren(node, node.container ? (child): Node => way.reverse(child, within(place)) : same);
  }
}

/** Turns nodes round, each once. */
export class Reverser implements Way {
  private readonly done = new WeakMap<Node, Node>();

  reverse(node: Node, place: Place): Node {
    if (node.passive) return node;
    // What came before matters only to a conversion at the start of the node, which a container or a recursion hides.
    if (place.before && !node.container && node.kind !== 'lazy') return reverseKind(node, place, this);
    let back = this.done.get(node);
    if (!back) this.done.set(node, (back = reverseKind(node, { path: place.path }, this)));
    return back;
  }
}
