import { DEFERRED, type Node } from './node.js';

/** A `lazy` getter may build new nodes without end, so the search gives up after this many. */
const MOST_NODES = 5000;

/** A node's flags, with those of the deferred nodes below it. This builds them. */
export function resolveFlags(root: Node): number {
  let { flags } = root;
  if (!(flags & DEFERRED)) return flags;
  const pending = new Set([root]);
  const reach = (node: Node): Node => {
    flags |= node.flags;
    if (node.flags & DEFERRED && pending.size < MOST_NODES) pending.add(node);
    return node;
  };
  for (const node of pending) {
    reach(node.inner ?? node);
    node.map(reach);
    // `map` leaves checks alone, but one may hold a schema.
    const { steps, stages } = node as { steps?: readonly Node[]; stages?: readonly Node[] };
    (steps ?? stages)?.forEach(reach);
  }
  return flags;
}
