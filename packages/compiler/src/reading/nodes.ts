import { isPlain, type Node } from '@kit/core/internal';

/** A `lazy` getter may build new nodes without end. A search that meets this many takes it for one that does. */
export const MOST_LAZIES = 3000;

/** Whether a value is a node, or the prototype of some, from any copy of core. */
export function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && !isPlain(value) && 'emit' in value && 'print' in value;
}

function nodesIn(value: unknown): Node[] {
  if (isNode(value)) return [value];
  if (value instanceof Map) return [...value.values()].filter(isNode);
  if (Array.isArray(value)) return value.flatMap((item) => (Array.isArray(item) ? [] : nodesIn(item)));
  const isHolder = typeof value === 'object' && value !== null && (isPlain(value) || 'policy' in value);
  return isHolder ? Object.values(value).filter(isNode) : [];
}

/** The nodes that a node runs. Unlike its children, they include those that it makes for itself, such as a plan. */
export function nodesRunBy(node: Node): Node[] {
  const built = [node.inner, (node as { plan?: unknown }).plan];
  return [...new Set([...built, ...(Object.values(node) as unknown[])].flatMap(nodesIn))];
}
