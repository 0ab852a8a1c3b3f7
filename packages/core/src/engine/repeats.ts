import { samePath, type DraftPath } from '../issues/draft-path.js';
import { NO_REASON, standardText, type Draft } from '../issues/problem.js';
import type { Run } from './run.js';

/** A number that equal paths share. A long path keeps its own, so that each level adds only its keys. */
function hashOf(path: DraftPath & { hash?: number }, hash = 0): number {
  if (!Array.isArray(path)) return (path.hash ??= hashOf(path.keys, hashOf(path.rest)));
  return path.reduceRight<number>((sum, key) => {
    const text = String(key).slice(-32);
    for (let at = 0; at < text.length; at++) sum = (Math.imul(sum, 31) + text.charCodeAt(at)) | 0;
    return Math.imul(sum, 0x2c1b3c6d) ^ (sum >>> 15);
  }, hash);
}

/** What tells one issue from another at the same place. All refinements have one built-in text, so there it is the user's. */
function wordingOf(draft: Draft): unknown {
  const text = standardText(draft);
  return text === NO_REASON && typeof draft.message !== 'string' ? draft.message.custom : text;
}

/** Whether two issues say the same about the same place. */
export function sameIssue(a: Draft, b: Draft): boolean {
  return a.code === b.code && wordingOf(a) === wordingOf(b) && samePath(a.path, b.path);
}

/** Takes over the issues of a trial, but for those that the run has had since `mark`. */
export function absorbNew(run: Run, trial: Run, mark: number): boolean {
  if (run.count > mark && trial.issues && !trial.halted) {
    const known = new Map<number, Draft[]>();
    for (const draft of run.issues!.slice(mark)) {
      const hash = hashOf(draft.path);
      if (!known.get(hash)?.push(draft)) known.set(hash, [draft]);
    }
    trial.issues = trial.issues.filter(
      (draft) => !known.get(hashOf(draft.path))?.some((other) => sameIssue(draft, other)),
    );
  }
  return run.absorb(trial);
}
