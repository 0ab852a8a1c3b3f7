import { isKind } from '../engine/kind.js';
import { baseOf, type Node } from '../engine/node.js';
import { rewriter, type Rewrite } from '../engine/traverse.js';
import { withFields } from '../kinds/containers/object-edits.js';
import type { ObjectNode } from '../kinds/containers/object.js';
import { partialOptions } from '../kinds/logic/union/fittest.js';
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
    if (isKind<UnionNode>(node, 'union') && !node.passive)
      return new UnionNode(node.branches.map(loosen), partialOptions(node.options));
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
