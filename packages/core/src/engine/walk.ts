import { abandon } from './callback.js';
import type { Node, Walk } from './node.js';
import type { Run } from './run.js';

/** How many children of one container may be waiting at a time. */
const MOST_AT_ONCE = 64;

/** A child of a container: its key, its node and its value. */
export type Job = readonly [key: string | number, node: Node, value: unknown];

/** The children of a container. A long one makes each when asked, so that a run that is full reads no further. */
export type Jobs = Pick<readonly Job[], 'length' | 'at'>;

/** Runs a walk to its end. The result is a promise only if the walk had to wait. */
export function drive<T>(walk: Walk<T>, step = walk.next()): T | Promise<T> {
  return step.done
    ? step.value
    : Promise.resolve(step.value).then(
        (value) => drive(walk, walk.next(value)),
        (error: unknown) => drive(walk, walk.throw(error)),
      );
}

/** Validates a child from a `walk`, the quick way if it cannot wait. */
export function* visit(node: Node, input: unknown, run: Run, parent: unknown): Walk {
  return run.async && node.flags ? yield* node.walk(input, run, parent) : node.run(input, run, parent);
}

/** Whether a node accepts the input. Its issues are dropped, but the run takes over a halt. */
export function* holds(condition: Node, input: unknown, run: Run, parent: unknown): Walk<boolean> {
  const trial = run.fork();
  // One issue is enough to know.
  trial.limit = 1;
  yield* visit(condition, input, trial, parent);
  if (trial.halted) run.absorb(trial);
  return trial.count === 0;
}

/** Validates a container's children side by side, reports in order, and returns their outputs. */
export function* visitAll(jobs: Jobs, run: Run, parent: unknown): Walk<unknown[]> {
  const outputs: unknown[] = [];
  const keys: Job[0][] = [];
  // Deep in a recursion, going side by side would fan out for ever on data that contains itself.
  const width = run.limit === 1 || run.depth > 1 ? 1 : MOST_AT_ONCE;
  function* start(index: number, trial: Run): Walk<void> {
    const [key, node, value] = jobs.at(index)!;
    keys[index] = key;
    outputs[index] = yield* visit(node, value, trial, parent);
  }
  for (let next = 0; next < jobs.length && !run.full;) {
    const first = next;
    const trials: Run[] = [];
    const waiting: Promise<void>[] = [];
    do {
      const trial = run.fork();
      const pending = drive(start(next++, trial));
      trials.push(trial);
      if (pending) {
        abandon(pending);
        waiting.push(pending);
      }
    } while (waiting.length && trials.length < width && next < jobs.length);
    if (waiting.length) yield Promise.all(waiting);
    trials.some((trial, index) => run.absorb(trial, [keys[first + index]!]));
  }
  return outputs;
}
