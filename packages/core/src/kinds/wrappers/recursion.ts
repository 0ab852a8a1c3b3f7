import { DEFERRED, LAZY, type Node } from '../../engine/node.js';
import { resolveFlags } from '../../engine/resolve-flags.js';
import { reachable } from '../../engine/traverse.js';

/** How the body of a `lazy` node, up to the next ones, treats a value. */
export interface Recursion {
  /** How many levels of the data it counts for: 1 if it goes into its input. */
  readonly levels: number;
  /** It may recur twice on one value, which is exponential without a memo. */
  readonly revisits: boolean;
  /** It may recur on a value that it has made, which no memo has seen. */
  readonly copies: boolean;
}

/** Whether a node leads to a `lazy` one. */
export function recurs(node: Node): boolean {
  return (node.flags & DEFERRED) !== 0 && (resolveFlags(node) & LAZY) !== 0;
}

function descends(node: Node): boolean {
  if (node.kind === 'lazy') return false;
  const parts = node.branches ?? node.sides ?? (node.inner && !node.next && [node.inner]);
  return parts ? parts.some(descends) : !node.passive;
}

/** Studies the body of a `lazy` node. */
export function recursionIn(body: Node): Recursion {
  let revisits = false;
  let copies = false;
  const below = (node: Node): Node[] => (node.kind === 'lazy' ? [] : node.children().filter(recurs));
  for (const node of reachable(body, below)) {
    if (node.kind === 'lazy' || !recurs(node)) continue;
    const children = below(node);
    const plain = node.container ?? node.branches ?? node.sides ?? children.every((child) => child === node.inner);
    revisits ||= node.revisits ?? (!node.container && children.length > 1);
    copies ||= !plain || (children.length > 1 && node.inner?.passive === false);
  }
  return { levels: descends(body) ? 1 : 0, revisits, copies };
}
