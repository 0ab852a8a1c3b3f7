import { Run, type Messages, type Node, type Path, type Problem } from '@kit/core/internal';

// The files of this folder are copied into compiled modules, as core's helpers are.

/** Where `configure` keeps the settings. `Symbol.for` takes as long as an issue does, so it is called once. */
export const SETTINGS = Symbol.for('kit.settings');

/** Follows `configure`, whether Kit is loaded before the compiled module, after it, or not at all. */
export const currentSettings = {
  get messages(): Messages | undefined {
    return (globalThis as Record<symbol, { messages?: Messages } | undefined>)[SETTINGS]?.messages;
  },
};

export const unusedMeter = { work: 0.5 };

/** `partOf`, where nothing more can be generated. */
export function itself(node: Node): Node {
  return node;
}

/** `resolveFlags`. A node that needs it was written with the answer. */
export function flagsOfWritten(node: Node & { resolvedFlags?: number }): number {
  return node.resolvedFlags ?? node.flags;
}

// A compiled module's log is always a run, which takes less code.

/** `runOf`. */
export function someRun(log = new Run()): Run {
  return log;
}

/** `logged`. */
export function addedTo(log: Run | undefined, problem: Problem, input: unknown, path: Path): Run {
  (log ??= new Run()).add(problem, input, path);
  return log;
}

/** `failureOf`. */
export function failureOfRun(log: Run): unknown {
  return log.failure();
}
