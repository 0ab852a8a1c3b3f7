import { isKind } from '../engine/kind.js';
import { baseOf, type Node } from '../engine/node.js';
import { rewriter, type Rewrite } from '../engine/traverse.js';
import { withFields } from '../kinds/containers/object-edits.js';
import type { ObjectNode } from '../kinds/containers/object.js';
import { PartialsNode } from '../kinds/logic/union/fittest.js';
import { UnionNode } from '../kinds/logic/union/union.js';
import { OptionalNode } from '../kinds/wrappers/optional.js';

/**
 * The node with every key optional, in every object that it holds by way of objects, arrays, tuples, records and unions.
 * `further` may loosen nodes of other kinds.
 */
export function deepPartial(root: Node, further?: (node: Node, loosen: Rewrite) => Node | undefined): Node {
  return rewriter((node, loosen) => {
    const other = further?.(node, loosen);
    if (other) return other;
    const base = baseOf(node);
    if (node.kind === 'prefault') return node.map(loosen);
    // What a user's function or a foreign schema expects cannot be loosened.
    if (node.next || ['around', 'not', 'cached', 'conditional', 'guarded', 'tag', 'imported'].includes(base.kind))
      return node;
    if (isKind<UnionNode>(node, 'union') && !node.passive) {
      const { branches, options } = node;
      // With every key optional, the first branch would take any object.
      const own = options.merging ? options : { ...options, exclusive: false, merging: true, trials: PartialsNode };
      return new UnionNode(branches.map(loosen), own);
    }
    if (!isKind<ObjectNode>(base, 'object')) return node.passive ? node : node.map(loosen);
    const { entries } = base;
    const loosened = entries.map((field) => ({ ...field, node: new OptionalNode(loosen(field.node), [undefined]) }));
    return withFields(
      node,
      loosened,
      [],
      entries.map(({ key }) => key),
    );
  })(root);
}
