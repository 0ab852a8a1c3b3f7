import type { Node } from '../../../engine/node.js';
import { demand } from '../../../issues/errors.js';
import { withStep, type Step } from '../../wrappers/checked.js';
import { Deferred } from '../../wrappers/deferred.js';
import { PipeNode } from '../../wrappers/pipe.js';
import { TypeDispatch } from '../union/dispatch.js';
import { intersect, objectsOf } from './intersect.js';

/** What a node may offer to `and`. */
export interface Operand extends Node {
  /** The same as an object that keeps all keys, for when the other side is an object. */
  asObject?(): Node | undefined;
  /** The nodes that do its job, one after the other, once `left` has settled the type of the value. */
  after?(left: Node): readonly Node[] | undefined;
}

/** `left.and(right)`, where it takes a look at both to know whether it is a merge or a pipe. */
export class AndNode extends Deferred {
  readonly kind = 'and';

  constructor(readonly operands: readonly [Node, Node]) {
    super();
  }

  protected build(): Node {
    const [first, second] = this.operands;
    const beside = (node: Operand, other: Node): Node => (objectsOf(other) && node.asObject?.()) ?? node;
    const [left, right] = [beside(first, second), beside(second, first)];
    const pipe = new PipeNode(left, right);
    if (!objectsOf(left, true) || !objectsOf(right, true)) return pipe;
    const merge = intersect(left, right);
    // Of two schemas from other libraries, only the input can tell whether they describe objects.
    return (objectsOf(left) ?? objectsOf(right)) ? merge : new TypeDispatch(new Map([['object', merge]]), pipe);
  }
}

/** Runs `right` on the output of `left`; or, where both describe objects, both on the input. */
export function both(left: Node, right: Operand): Node {
  // A refinement with `on` is meant to run whatever else failed.
  if (right.kind === 'refine' && (right as Step).on) return withStep(left, right);
  const steps = right.after?.(left);
  if (steps && left.kind === 'type') return steps.reduce(withStep, left);
  if (steps) return steps.reduce((inner, next) => new PipeNode(inner, next), left);
  const onlyJudges = (node: Operand): boolean => node.passive === true && !node.asObject;
  return onlyJudges(left) || onlyJudges(right) ? new PipeNode(left, right) : new AndNode([left, right]);
}

/** A list of nodes joined with `and`. */
export function allOf(nodes: readonly Node[]): Node {
  demand(nodes.length > 0, 'Expected at least one schema');
  return nodes.reduce((left, right) => both(left, right));
}
