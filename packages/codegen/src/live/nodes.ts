import { inspect, type Description } from '@kit/core';
import { Handle, known, reachable, toNode, type KnownNode, type Node } from '@kit/core/internal';

export function nodeOf({ schema }: Description): KnownNode {
  return known(toNode(schema));
}

export function described(node: Node): Description {
  return inspect(new Handle(node));
}

/** The nodes that judge the value itself, and none of its parts. They show what a description leaves out. */
export function ownNodes(description: Description): KnownNode[] {
  const holdsParts = (node: Node): boolean =>
    /^(?:object|record|array|tuple|set|map|conditional|not|derived|imported|coerce)$/.test(node.kind);
  return Array.from(
    reachable(nodeOf(description), (node) => (holdsParts(node) ? [] : node.children())),
    known,
  );
}
