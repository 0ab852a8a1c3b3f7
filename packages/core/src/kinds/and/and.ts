import type { Node } from '../../engine/node.js';
import { demand } from '../../issues/errors.js';
import { Deferred } from '../deferred.js';
import { PipeNode } from '../pipe.js';
import { intersect, objectsOf } from './intersect.js';

/** `left.and(right)`, where it takes a look at both to know whether it is a merge or a pipe. */
export class AndNode extends Deferred {
  readonly kind = 'and';

  constructor(readonly operands: readonly [Node, Node]) {
    super();
  }

  protected build(): Node {
    const [left, right] = this.operands;
    return objectsOf(left) && objectsOf(right) ? intersect(left, right) : new PipeNode(left, right);
  }
}

/** Runs `right` on the output of `left`; or, where both describe objects, both on the input. */
export function both(left: Node, right: Node): Node {
  return left.passive || right.passive ? new PipeNode(left, right) : new AndNode([left, right]);
}

/** A list of nodes joined with `and`. */
export function allOf(nodes: readonly Node[]): Node {
  demand(nodes.length > 0, 'Expected at least one schema');
  return nodes.reduce((left, right) => both(left, right));
}
