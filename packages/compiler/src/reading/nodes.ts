import { isObject, isPlain, known, reachable, type Node } from '@kit/core/internal';

/** A `lazy` getter may build new nodes without end. A search that meets this many takes it for one that does. */
export const MOST_LAZIES = 3000;

/** Whether a value is a node, from any copy of core. */
export function isNode(value: unknown): value is Node {
  return (
    isObject(value) && !isPlain(value) && (['emit', 'print'] satisfies (keyof Node)[]).every((key) => key in value)
  );
}

/** Builds every node that waits for its first use. */
export function buildAll(root: Node): void {
  let lazies = 0;
  const below = (node: Node): readonly Node[] => {
    try {
      return node.children();
    } catch {
      // Whatever writes that part reports its fault.
      return [];
    }
  };
  for (const node of reachable(root, below)) if (node.kind === 'lazy' && ++lazies > MOST_LAZIES) return;
}

/** The nodes that a node runs. Unlike its children, they include those that it makes for itself, such as a plan. */
export function nodesRunBy(given: Node): readonly Node[] {
  const node = known(given);
  if (node.kind === 'union') return [node.plan];
  if (node.kind === 'trials') return [...node.branches, ...node.tried];
  if (node.kind === 'fallback') return [node.subject, node.tried];
  if (node.kind === 'record' || node.kind === 'map') return [node.keyCheck, node.value];
  return node.kind === 'imported' ? [] : node.children();
}
