import { baseOf, type Node } from '../engine/node.js';
import { withFields } from '../kinds/containers/object-edits.js';
import type { ObjectNode } from '../kinds/containers/object.js';
import { PartialsNode } from '../kinds/logic/union/fittest.js';
import { UnionNode } from '../kinds/logic/union/union.js';
import { OptionalNode } from '../kinds/wrappers/optional.js';

/** The node with every key optional, in every object that it holds by way of objects, arrays, tuples, records and unions. */
export function deepPartial(root: Node): Node {
  const done = new WeakMap<Node, Node>();
  const rebuild = (node: Node): Node => {
    const base = baseOf(node);
    if ('prefault' in node) return node.map(loosen);
    // What a user's function or a foreign schema expects cannot be loosened.
    if (node.next || ['around', 'not', 'cached', 'conditional', 'guarded', 'tag', 'imported'].includes(base.kind))
      return node;
    if (node.kind === 'union' && !node.passive) {
      const { branches, options } = node as UnionNode;
      // With every key optional, the first branch would take any object.
      const own = options.merging ? options : { ...options, exclusive: false, merging: true, trials: PartialsNode };
      return new UnionNode(branches.map(loosen), own);
    }
    if (!base.fields) return node.passive ? node : node.map(loosen);
    const { entries } = base as ObjectNode;
    const loosened = entries.map((field) => ({ ...field, node: new OptionalNode(loosen(field.node), [undefined]) }));
    return withFields(
      node,
      loosened,
      [],
      entries.map(({ key }) => key),
    );
  };
  const loosen = (node: Node): Node => {
    if (!done.has(node)) done.set(node, rebuild(node));
    return done.get(node)!;
  };
  return loosen(root);
}
