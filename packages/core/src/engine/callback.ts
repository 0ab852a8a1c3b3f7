import { SchemaError } from '../issues/errors.js';
import type { Path } from '../issues/issue.js';
import { verbatim, type Problem } from '../issues/problem.js';
import type { Context, CustomIssue } from './context.js';
import type { Walk } from './node.js';
import { MAX_DEPTH, type Run } from './run.js';

/** A user's function of a value. */
export type Callback<T = never> = (value: T, context: Context) => unknown;

/** The error for a synchronous call that meets something async. */
export function asyncError(): SchemaError {
  return new SchemaError('This schema is async: call validateAsync or parseAsync');
}

/** Whether a function was declared `async`, which makes its schema async. */
export function isAsync(callback: unknown): boolean {
  return (callback as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag] === 'AsyncFunction';
}

/** Whether a value can be awaited. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
}

/** Keeps a promise that nobody may wait for from ending the process. */
export function abandon(promise: PromiseLike<unknown>): void {
  promise.then(undefined, () => undefined);
}

/** Marks an exception as the user's, so that it propagates. */
export function escaping(run: Run, error: unknown): unknown {
  // Past the default depth, a stack overflow is the input's doing, wherever it strikes.
  if (run.depth <= MAX_DEPTH || !(error instanceof RangeError)) run.root.thrown = true;
  return error;
}

/** The arguments of `run.add` for an issue that a callback reports. */
export function reportOf(issue: string | CustomIssue, value: unknown): [Problem, unknown, Path] {
  const { message, code = 'custom', path = [], params } = typeof issue === 'string' ? { message: issue } : issue;
  return [verbatim(code, message, { ...params }), value, [...path]];
}

/** What a callback that must not be async returned. `cure` is what its author should do if that is a promise. */
export function notPromised(result: unknown, value: unknown, cure?: string): unknown {
  if (result === value || !isThenable(result)) return result;
  abandon(result);
  throw cure ? new SchemaError(`A function returned a promise: ${cure}`) : asyncError();
}

/** Calls user code, whose result may be a promise. */
export function invoke(callback: Callback, value: unknown, run: Run, parent: unknown): unknown {
  try {
    return callback(value as never, {
      parent,
      context: run.options?.context,
      root: run.root.input,
      addIssue(issue) {
        if (!run.full) run.add(...reportOf(issue, value));
      },
    });
  } catch (error) {
    throw escaping(run, error);
  }
}

/** Calls user code that must not be async. */
export function call(callback: Callback, value: unknown, run: Run, parent: unknown, cure?: string): unknown {
  return notPromised(invoke(callback, value, run, parent), value, cure);
}

/** Calls user code, and waits if it returns a promise. */
export function* callAndWait(callback: Callback, value: unknown, run: Run, parent: unknown): Walk {
  const result = invoke(callback, value, run, parent);
  try {
    return isThenable(result) ? yield result : result;
  } catch (error) {
    throw escaping(run, error);
  }
}
