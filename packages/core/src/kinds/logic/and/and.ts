import type { Node } from '../../../engine/node.js';
import { demand } from '../../../issues/errors.js';
import { withStep, type Step } from '../../wrappers/checked.js';
import { Deferred } from '../../wrappers/deferred.js';
import { OptionalNode } from '../../wrappers/optional.js';
import { PipeNode } from '../../wrappers/pipe.js';
import { TypeDispatch } from '../union/dispatch.js';
import { intersect } from './intersect.js';
import { isDocument, mapObjects, surveyOf, type Operand, type Survey } from './operand.js';
import { joiningOf } from './outputs.js';
import { OverlayNode } from './overlay.js';
import { refuses, widen } from './widen.js';

export type { Operand };

function isForeign({ kind }: Node): boolean {
  return kind === 'foreign';
}

/** The node, with its imported documents as objects, which can say what keys they declare. With `mixed`, they still judge other values. */
function opened(node: Node, { objects }: Survey, mixed: boolean): Node {
  if (!objects.some(isDocument)) return node;
  return mapObjects(node, (object) => {
    const open = object.asObject?.();
    if (open && mixed) return new TypeDispatch(new Map([['object', open]]), object);
    const others = open && [null, undefined].filter((value) => !refuses(object, value));
    return others?.length ? new OptionalNode(open!, others) : (open ?? object);
  });
}

/** `left.and(right)`, where it takes a look at both to know whether it is a merge or a pipe. */
export class AndNode extends Deferred {
  readonly kind = 'and';

  constructor(readonly operands: readonly [Node, Node]) {
    super();
  }

  override print(depth: number): string {
    return this.inner.kind === 'dispatch'
      ? this.operands.map((side) => side.print(depth)).join(' & ')
      : super.print(depth);
  }

  protected build(): Node {
    const [first, second] = this.operands;
    const [ours, theirs] = [surveyOf(first), surveyOf(second)];
    const pipe = new PipeNode(first, second);
    const objects = [...ours.objects, ...theirs.objects];
    if (!ours.keeps || theirs.objects.length === 0 || objects.every(isDocument)) return pipe;
    // An overlay also gets the values that are no objects, such as a list.
    const mixed = ours.alters && ours.mixed;
    const [left, right] = [opened(first, ours, mixed), opened(second, theirs, mixed)];
    const joining = joiningOf(first, second);
    const overlay = (): Node => new OverlayNode([widen(left, right), widen(right, left)], joining);
    // Two sides that each read the input in their own way must both get it as it came.
    if (ours.prepares && theirs.prepares) return intersect(left, right, false, joining);
    if (ours.alters) return overlay();
    const merge = intersect(left, right, false, joining);
    const forObjects = (otherwise: Node): Node => new TypeDispatch(new Map([['object', merge]]), otherwise);
    const onlyObjects = !theirs.mixed && !theirs.alters;
    // Only the input can tell whether another library's schema describes objects.
    if (ours.objects.some(isForeign)) return onlyObjects && !theirs.objects.some(isForeign) ? merge : forObjects(pipe);
    // An imported document may take more than objects, which matters if the other side does too.
    if ((ours.mixed || theirs.mixed) && objects.some(isDocument)) return forObjects(pipe);
    return ours.fills && !onlyObjects ? forObjects(overlay()) : merge;
  }
}

/** Runs `right` on the output of `left`; or, where both describe objects, both on the input. */
export function both(left: Node, right: Operand): Node {
  // A refinement with `on` is meant to run whatever else failed.
  if (right.kind === 'refine' && (right as Step).on) return withStep(left, right);
  const steps = right.after?.(left);
  if (steps && left.kind === 'type') return steps.reduce(withStep, left);
  if (steps) return steps.reduce((inner, next) => new PipeNode(inner, next), left);
  const onlyJudges = (node: Operand): boolean => node.passive === true && surveyOf(node).objects.length === 0;
  return onlyJudges(left) || onlyJudges(right) ? new PipeNode(left, right) : new AndNode([left, right]);
}

/** A list of nodes joined with `and`. */
export function allOf(nodes: readonly Node[]): Node {
  demand(nodes.length > 0, 'Expected at least one schema');
  return nodes.reduce((left, right) => both(left, right));
}
