import type { Node } from '../../engine/node.js';
import { forks } from '../../engine/resolve-flags.js';
import { rewriter } from '../../engine/traverse.js';
import { LazyNode } from './lazy.js';

/** A node that may visit one value more often than this gets a memo. */
const MOST_VISITS = 16;

/** Without sharing, the visits are fewer than the nodes. Up to this multiple, a memo costs more than it saves. */
const MULTIPLE = 8;

/** The node under a memo, if it may reach one part twice with one value. It counts no depth. */
function remembered(node: Node): Node {
  return new LazyNode(() => node, { levels: 0, copies: true }, undefined, false);
}

/**
 * The node to run for a schema. One that shares a part between its branches at each of many levels, as
 * `u = union([{ c: u }, { c: u }])` in a loop does, takes exponential time with no recursion. It gets a copy with memos.
 */
export function withMemos(root: Node): Node {
  const visits = new Map<Node, number>();
  const bodies = new Set([root]);
  let most = 0;
  const count = (node: Node): number => {
    // A recursive node, which alone says whether it is endless, has a memo of its own. Its body is counted apart.
    if (node.endless !== undefined) return (bodies.add(node.inner!), 0);
    if (!visits.has(node)) {
      const below = node.children().filter(forks).map(count);
      visits.set(node, below.reduce((a, b) => (node.container ? Math.max(a, b) : a + b), 0) || 1);
    }
    return visits.get(node)!;
  };
  for (const body of bodies) most = Math.max(most, count(body));
  if (most <= MULTIPLE * visits.size + MOST_VISITS) return root;
  return rewriter((node, copy) => {
    if (!forks(node)) return node;
    const repeats = (node.withMemos ?? node.next) && visits.get(node)! > MOST_VISITS;
    return repeats ? remembered(node.map(copy)) : node.map(copy);
  })(root);
}
