import type { Node } from '../../engine/node.js';

/** Where a node stands in its schema. */
export interface Place {
  /** For errors. `[*]` is any item. */
  readonly path: string;
  /** The nodes whose output it gets, which may limit how a value is written as text. */
  readonly before?: readonly Node[] | undefined;
}

/** Turns the children of a kind round. */
export interface Way {
  /** A node that validates an output of this one, and gives its input. If there is nothing to undo, it is the same node. */
  reverse(node: Node, place: Place): Node;
}

/** The place of any item or value of a container. */
export function anyPartOf({ path }: Place): Place {
  return { path: `${path}[*]` };
}

/** The node with each child turned round, or the same node if none has anything to undo. */
export function withChildren(node: Node, reverse: (child: Node) => Node): Node {
  const changes: Node[] = [];
  const mapped = node.map((child) => {
    const back = reverse(child);
    if (back !== child) changes.push(back);
    return back;
  });
  return changes.length ? mapped : node;
}
