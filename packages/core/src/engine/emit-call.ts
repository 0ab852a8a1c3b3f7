import { escaping, notPromised, reportOf } from './callback.js';
import { code, helper, type Code } from './code.js';
import type { Context } from './context.js';
import type { Emitter } from './emitter.js';
import type { Run } from './run.js';

/** What a callback has reported. It waits here, so that a method whose callbacks find nothing needs no `Run`. */
interface Reports {
  list: ReturnType<typeof reportOf>[] | undefined;
}

/** The second argument of a callback in generated code. */
export function contextOf(
  value: unknown,
  parent: Context['parent'],
  context: unknown,
  root: unknown,
  reports: Reports,
): Context {
  return { parent, context, root, addIssue: (issue) => void (reports.list ??= []).push(reportOf(issue, value)) };
}

/** Adds what a callback has reported to a run. */
export function addReports(list: Reports['list'], _input: unknown, run: Run): void {
  list?.some((report) => run.add(...report));
}

/** The variables that hold a callback's result, and what it reported, if anything. */
type Called = [result: Code, list: Code];

/** Writes `call` out, so that V8 can inline the callback and drop its context. */
export function emitCall(emitter: Emitter, callback: Code, input: Code, cure?: string): Called {
  return emitGuarded(emitter, input, cure, (result, context) => code`${result} = ${callback}(${input}, ${context});`);
}

/** The same around a statement that calls the user's function in its own way. */
export function emitGuarded(
  emitter: Emitter,
  input: Code,
  cure: string | undefined,
  call: (result: Code, context: Code) => Code,
): Called {
  const reports = emitter.local(code`{ list: undefined }`);
  const result = emitter.local(undefined);
  const context = code`${helper({ contextOf })}(${input}, ${emitter.parent}, ${emitter.log}?.options?.context, ${emitter.root}, ${reports})`;
  emitter.line(code`try { ${call(result, context)} }`);
  emitter.line(code`catch (error) { throw ${helper({ escaping })}(${emitter.logAsRun}, error); }`);
  emitter.line(
    code`if (${result} !== true && ${result} !== false && typeof ${result}?.then === "function") ${helper({ notPromised })}(${result}, ${input}, ${cure});`,
  );
  return [result, emitter.local(code`${reports}.list`)];
}

/** Writes what happens if a callback reported issues: they are added, and then `then`. */
export function emitReports(emitter: Emitter, list: Code, input: Code, then = code``): void {
  emitter.block(code`if (${list} !== undefined)`, () => {
    if (emitter.quiet) emitter.line(code`${emitter.exit};`);
    else emitter.invoke(code`${helper({ addReports })}.bind(undefined, ${list})`, input, then);
  });
}
