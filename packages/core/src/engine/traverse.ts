import type { Node } from './node.js';

/** What lies below a node, unless that is built without end. */
function builtChildren(node: Node): readonly Node[] {
  return node.endless ? [] : node.children();
}

/** The root and all that `below` leads to, breadth first. Each node comes once, however it is shared or recurs. */
export function* reachable(root: Node, below = builtChildren): Iterable<Node> {
  const all = new Set([root]);
  for (const node of all) {
    yield node;
    for (const child of below(node)) all.add(child);
  }
}

/** A function that makes one node from another. */
export type Rewrite = (node: Node) => Node;

/** Rebuilds each node once, so that what was shared stays shared, and a recursive schema stays finite. */
export function rewriter(rebuild: (node: Node, rewrite: Rewrite) => Node): Rewrite {
  const done = new WeakMap<Node, Node>();
  const rewrite: Rewrite = (node) => {
    if (!done.has(node)) done.set(node, rebuild(node, rewrite));
    return done.get(node)!;
  };
  return rewrite;
}
