import type { Node, Walk } from './node.js';
import { partOf } from './part.js';
import { mayWait } from './resolve-flags.js';
import type { Run } from './run.js';

/** Runs a walk to its end. The result is a promise only if the walk had to wait. */
export function drive<T>(walk: Walk<T>, step = walk.next()): T | Promise<T> {
  return step.done
    ? step.value
    : Promise.resolve(step.value).then(
        (value) => drive(walk, walk.next(value)),
        (error: unknown) => drive(walk, walk.throw(error)),
      );
}

/** Validates a child that cannot wait, in an async run: as generated code, once it is hot. */
export function runInPlace(node: Node, input: unknown, run: Run, parent: unknown): unknown {
  return node.test?.(input) ? input : partOf(node).run(input, run, parent);
}

// eslint-disable-next-line require-yield -- it has nothing to wait for
function* now(node: Node, input: unknown, run: Run, parent: unknown): Walk {
  return run.async ? runInPlace(node, input, run, parent) : node.run(input, run, parent);
}

/** Validates a child from a `walk`. Only the way to an async callback is walked. */
export function visit(node: Node, input: unknown, run: Run, parent: unknown): Walk {
  return run.async && mayWait(node) ? node.walk(input, run, parent) : now(node, input, run, parent);
}

/** Whether a node accepts the input. Its issues are dropped, but the run takes over a halt. */
export function* holds(condition: Node, input: unknown, run: Run, parent: unknown): Walk<boolean> {
  const probe = run.probe();
  yield* visit(condition, input, probe, parent);
  return run.passed(probe);
}
