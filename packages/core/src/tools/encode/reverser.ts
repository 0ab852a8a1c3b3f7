import type { Node } from '../../engine/node.js';
import { SchemaError } from '../../issues/errors.js';
import { DecodeNode } from '../../kinds/callbacks/codec.js';
import { required } from '../../kinds/containers/object-edits.js';
import { TypeNode, UNKNOWN } from '../../kinds/leaves/type.js';
import { CheckedNode, type Step } from '../../kinds/wrappers/checked.js';
import { OptionalNode } from '../../kinds/wrappers/optional.js';
import { PipeNode } from '../../kinds/wrappers/pipe.js';
import type { RuleListNode } from '../../kinds/wrappers/rule-list.js';
import { known, type KnownNode } from '../known.js';
import { reverseObject, reverseRecord, reverseTuple } from './containers.js';
import { reverseConversion } from './conversions.js';
import { ForwardNode } from './forward.js';
import { reverseConditional, reverseGuarded, reverseMerge, reverseUnion } from './logic.js';
import { andThen, BackNode, withOutputChecks } from './output-checks.js';
import { StandInNode } from './stand-in.js';
import { pastWrapper } from './unambiguous.js';
import { anyPartOf, withChildren, type Place, type Way } from './way.js';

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
  const whole = node.stages
    .map((stage) => (stage.kind === 'stage' ? new ForwardNode(stage, 'keeps') : stage))
    .reduce<Node>((inner, next) => new PipeNode(inner, next), passes ? node.inner.inner! : node.inner);
  if (whole.passive) return new ForwardNode(node, 'keeps');
  const back = way.reverse(whole, place);
  return passes ? new OptionalNode(back, passes as null[]) : back;
}

function reverseKind(node: KnownNode, place: Place, way: Way): Node {
  const same = (child: Node): Node => way.reverse(child, place);
  switch (node.kind) {
    case 'coerce':
      return same(node.original);
    case 'convert':
      return reverseConversion(node, place.before ?? []) ?? oneWay(node.conversion.name, place);
    case 'transform':
      if (!node.encode) return oneWay('transform', place);
      return new BackNode(new TypeNode(UNKNOWN), new DecodeNode(node.encode, node.callback));
    case 'around':
      return oneWay('call of around', place);
    case 'foreign':
      return new ForwardNode(node, 'strips');
    case 'pipe':
    case 'prefault':
      return reversePipe(node, place, way);
    case 'checked':
      return reverseChecked(node, place, way);
    case 'ruleList':
      return reverseRuleList(node, place, way);
    case 'optional':
      return withChildren(node, (inner) => {
        const back = same(inner);
        return back === inner ? inner : pastWrapper(node, back);
      });
    case 'default':
      return withStandIn(pastWrapper(node, required(same(node.inner))), node.source, undefined);
    case 'fallback':
      return withStandIn(same(node.subject), node.source, node.source);
    case 'object':
      return reverseObject(node, place, way);
    case 'record':
      return reverseRecord(node, place, way);
    case 'tuple':
      return reverseTuple(node, place, way);
    case 'array':
    case 'set':
    case 'map':
      return withChildren(node, (child) => way.reverse(child, anyPartOf(place)));
    case 'union':
      return reverseUnion(node, place, way);
    case 'guarded':
      return reverseGuarded(node, place, way);
    case 'conditional':
      return reverseConditional(node, place, way);
    case 'merge':
    case 'overlay':
      return reverseMerge(node, place, way);
    case 'lazy':
      return node.map(same);
    case 'cached':
    case 'readonly':
      // These are about the results of the way there.
      return same(node.inner) === node.inner ? node : same(node.inner);
    // These change a value only through their children.
    case 'and':
    case 'deferred':
    case 'dispatch':
    case 'exactOptional':
    case 'formUnion':
    case 'forward':
    case 'imported':
    case 'keyword':
    case 'message':
    case 'numberKey':
    case 'outputChecks':
    case 'refusal':
    case 'restoring':
    case 'standIn':
    case 'switch':
    case 'tag':
    case 'trials':
    case 'typeMessage':
      return withChildren(node, same);
    // These give a value that they take again as it is.
    case 'check':
    case 'conditionalField':
    case 'derived':
    case 'enum':
    case 'hasKey':
    case 'json':
    case 'not':
    case 'readAs':
    case 'refine':
    case 'stage':
    case 'standalone':
    case 'type':
    case 'unambiguous':
    case 'unique':
      return node;
    default:
      return node satisfies never;
  }
}

/** Turns nodes round, each once. */
export class Reverser implements Way {
  private readonly done = new WeakMap<Node, Node>();

  reverse(node: Node, place: Place): Node {
    if (node.passive) return node;
    // What came before matters only to a conversion at the start of the node, which a container or a recursion hides.
    if (place.before && !node.container && node.kind !== 'lazy') return reverseKind(known(node), place, this);
    let back = this.done.get(node);
    if (!back) this.done.set(node, (back = reverseKind(known(node), { path: place.path }, this)));
    return back;
  }
}
