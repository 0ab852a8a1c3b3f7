import type { Issue, Path } from '../issues/issue.js';
import type { Problem } from '../issues/problem.js';
import type { Failure } from './options.js';
import { MAX_ISSUES, Run } from './run.js';
import { settings } from './settings.js';

/**
 * Where a generated method keeps its issues. Without options it starts with nothing, and then has a bare list of
 * finished issues until something needs a run. That spares valid input an allocation, and small invalid input a third of its time.
 */
export type Log = Run | Issue[] | undefined;

/** The log as a run. */
export function runOf(log: Log): Run {
  if (log && !Array.isArray(log)) return log;
  const run = new Run();
  run.issues = log;
  run.count = log?.length ?? 0;
  return run;
}

/** The log with one more issue. */
export function logged(log: Log, problem: Problem, input: unknown, path: Path): Log {
  const { code, message, params } = problem;
  const issue = { code, path, message: typeof message === 'string' ? message : message.text!, params };
  // A run finishes the others: a message that is not known yet, and `required` at the root, which gets another code.
  const finished = issue.message && !settings.messages && (path.length || code !== 'required');
  if (finished && !log) return [issue];
  if (finished && Array.isArray(log) && log.length < MAX_ISSUES) log.push(issue);
  else (log = runOf(log)).add(problem, input, path);
  return log;
}

/** The result of a log that has issues. */
export function failureOf(log: NonNullable<Log>): Failure {
  return Array.isArray(log) ? { ok: false, issues: log } : log.failure();
}
