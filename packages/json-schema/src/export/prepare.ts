import type { Node } from '@kit/core/internal';
import { fromNode } from './from-node.js';
import type { Side } from './json.js';
import { Names } from './names.js';
import type { Audience } from './options.js';
import { Writer } from './writer.js';

/** A writer that knows which parts of these schemas to define, and under which names. */
export function prepareWriter(
  roots: readonly { readonly node: Node; readonly io: Side }[],
  audience: Audience,
  names = new Names(),
): Writer {
  const shared = new Set<unknown>();
  // The first writing learns which schema each id names, and the second which parts recur or repeat.
  for (const learnt of [new Set<unknown>(), shared]) {
    for (const side of ['input', 'output']) {
      const learner = new Writer(audience, learnt, true, names);
      for (const { node, io } of roots) if (io === side) fromNode(node, learner, { io });
    }
  }
  return new Writer(audience, shared, false, names);
}
