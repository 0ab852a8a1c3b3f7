import type { Node } from '../../engine/node.js';
import { TypeNode, UNKNOWN } from '../leaves/type.js';
import { DefaultNode } from './default.js';
import { PipeNode } from './pipe.js';

/** A default that stands before its schema, and so is validated like any input. */
export class PrefaultNode extends PipeNode {
  override readonly kind = 'prefault';

  override map(change: (child: Node) => Node): Node {
    return new PrefaultNode(this.inner, change(this.next));
  }

  override print(depth: number): string {
    return this.next.print(depth) + this.inner.print(depth).slice(UNKNOWN.name.length);
  }
}

/** The node, with this value or this factory's result as its input in place of `undefined`. */
export function withPrefault(node: Node, source: unknown): Node {
  return new PrefaultNode(new DefaultNode(new TypeNode(UNKNOWN), source), node);
}
