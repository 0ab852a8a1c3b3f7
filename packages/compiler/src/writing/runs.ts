import { Run } from '@kit/core/internal';
import { FlatRun } from '../runtime/flat-run.js';
import type { Graph } from './graph.js';

/** What a run keeps that its constructor does not show, and what is read of a message that a flat run ignores. */
const UNSEEN = ['thrown', 'yields'];

const LACKING = [...Object.getOwnPropertyNames(Run.prototype), ...Object.keys(new Run()), ...UNSEEN].filter(
  // A flat run reads `maxDepth` of its options, and `push` of a list.
  (name) => !(name in new FlatRun()) && !['halted', 'maxDepth', 'push'].includes(name),
);

/** Whether a value is the class `Run`, of any copy of core. */
export function isRunClass(value: unknown): boolean {
  return typeof value === 'function' && 'rival' in Object(value.prototype);
}

/** Whether the code in a graph, written with a `FlatRun`, needs more of a run than that has. */
export function needsWholeRun(graph: Graph): boolean {
  return LACKING.some((name) => graph.isRead(name));
}
