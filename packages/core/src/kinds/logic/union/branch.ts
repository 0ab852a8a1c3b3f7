import { code, type Code } from '../../../engine/code.js';
import type { Emitter } from '../../../engine/emitter.js';
import type { Node } from '../../../engine/node.js';
import { partOf } from '../../../engine/part.js';
import { isRepeatable } from '../../../engine/resolve-flags.js';
import type { Run } from '../../../engine/run.js';
import { emitForked } from '../../wrappers/gated.js';

// A branch that can be run again is tried for a verdict alone, and its issues are built only if no branch matches.

/** The run in which a branch is tried. A union that may halt tries the others in full, so that `is` finds what `validate` does. */
export function forkFor(branch: Node, run: Run, halts: boolean): Run {
  return (run.quiet && !halts) || isRepeatable(branch) ? run.probe() : run.candidate();
}

/** The issues of a branch that failed, as a run. */
export function inFull(branch: Node, trial: Run | undefined, input: unknown, run: Run, parent: unknown): Run {
  if (trial && !trial.quiet) return trial;
  const again = run.candidate();
  partOf(branch).run(input, again, parent);
  return again;
}

/** Writes the trial of a branch that cannot halt, and `then` for a match. Unless it can be run again, `trial` gets its run. */
export function emitTrial(
  emitter: Emitter,
  branch: Node,
  input: Code,
  trial: Code,
  then: (output: Code) => Code,
): void {
  if (emitter.quiet || isRepeatable(branch)) {
    emitter.attempt(branch, input, then);
    return;
  }
  const { run } = emitter;
  emitForked(emitter, branch, input, trial, code`${run}.quiet ? ${run}.probe() : ${run}.candidate()`, then);
}
