import type { Studies } from './facts.js';
import { ASYNC, CALLS, DEFERRED, FOREIGN, FORKS, LAZY, NESTED_FORKS, type Node } from './node.js';

/** A search gives up after this many nodes. */
const MOST_NODES = 5000;

const resolvedFlags = new WeakMap<Node, number>();

/** A study, from the nearest node that carries it. The way there leads through nodes for which `leads` holds. */
function studyIn<Name extends keyof Studies<Node>>(
  root: Node,
  name: Name,
  leads: (node: Node) => unknown,
): Node[Name] | undefined {
  const all = new Set([root]);
  for (const node of all) {
    if (node[name]) return node[name];
    for (const child of node.children()) if (leads(child)) all.add(child);
  }
  return undefined;
}

/** A node's flags, with those of the deferred nodes below it. This builds them, and resolves theirs too. */
export function resolveFlags(root: Node): number {
  if (!(root.flags & DEFERRED)) return root.flags;
  if (!resolvedFlags.has(root)) {
    const search = studyIn(root, 'searchFlags', ({ flags }) => flags & DEFERRED);
    if (search) search(root, resolvedFlags);
    else resolvedFlags.set(root, root.flags);
  }
  return resolvedFlags.get(root)!;
}

/** Finds the flags of a node, and of each deferred one on the way. */
export function searchFlags(root: Node, resolved: WeakMap<Node, number>): void {
  const parents = new Map<Node, Node[]>([[root, []]]);
  const found: [Node, number][] = [];
  for (const node of parents.keys()) {
    // What is not searched may hold anything, and may wait as a foreign schema may.
    const searched = found.length < MOST_NODES && !node.endless;
    let flags = searched ? node.flags : node.flags | FOREIGN | CALLS | LAZY;
    for (const child of searched ? node.children() : []) {
      const known = child.flags & DEFERRED ? resolved.get(child) : child.flags;
      if (known !== undefined) flags |= known;
      else if (!parents.get(child)?.push(node)) parents.set(child, [node]);
    }
    found.push([node, flags]);
  }
  for (const [node, flags] of found) {
    const before = resolved.get(node) ?? 0;
    if ((before | flags) === before) continue;
    resolved.set(node, before | flags);
    for (const parent of parents.get(node)!) found.push([parent, before | flags]);
  }
}

/** Whether a node hands one value to several parts, or holds one that does. */
export function forks(node: Node): boolean {
  return (resolveFlags(node) & FORKS) !== 0 && !node.endless;
}

/** The node to run for a schema: itself, unless it needs memos. */
export function runnableOf(root: Node): Node {
  const mayRepeat = root.flags & (NESTED_FORKS | DEFERRED) && forks(root);
  return mayRepeat ? (studyIn(root, 'withMemos', forks)?.(root) ?? root) : root;
}

/** Whether a node may have to wait for a promise. */
export function mayWait(node: Node): boolean {
  return (resolveFlags(node) & (ASYNC | FOREIGN)) !== 0;
}

/** Whether a node may end the whole run, as a recursive one does that goes too deep. */
export function mayHalt(node: Node): boolean {
  return (resolveFlags(node) & LAZY) !== 0;
}

/** Whether a node can be tried for a verdict, and run again for its issues: it calls no user code and cannot halt. */
export function isRepeatable(node: Node): boolean {
  return (resolveFlags(node) & (ASYNC | FOREIGN | LAZY | CALLS)) === 0;
}
