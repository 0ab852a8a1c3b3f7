import { standardText, type Draft } from '../issues/problem.js';
import type { Run } from './run.js';

function fingerprint(draft: Draft): string {
  return JSON.stringify([draft.code, draft.path, standardText(draft)]);
}

/** Takes over the issues of a trial, but for those that the run has had since `mark`. */
export function absorbNew(run: Run, trial: Run, mark: number): boolean {
  if (run.count > mark && trial.issues && !trial.halted) {
    const known = new Set(run.issues!.slice(mark).map(fingerprint));
    trial.issues = trial.issues.filter((draft) => !known.has(fingerprint(draft)));
  }
  return run.absorb(trial);
}
