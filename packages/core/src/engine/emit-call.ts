import { escaping, notPromised, reportOf, type Callback } from './callback.js';
import { code, type Code } from './code.js';
import type { Context } from './context.js';
import type { Emitter } from './emitter.js';
import { Run } from './run.js';

/** What a callback has reported. It waits here, so that a method whose callbacks find nothing needs no `Run`. */
interface Reports {
  list: ReturnType<typeof reportOf>[] | undefined;
}

/** The second argument of a callback in generated code. */
function contextOf(value: unknown, parent: Context['parent'], context: unknown, reports: Reports): Context {
  return { parent, context, addIssue: (issue) => void (reports.list ??= []).push(reportOf(issue, value)) };
}

/** Adds what a callback has reported to a run. */
export function addReports(list: Reports['list'], _input: unknown, run: Run): void {
  list?.some((report) => run.add(...report));
}

/**
 * Writes `call` out, so that V8 can inline the callback and drop its context. It gives the variables that hold the result
 * and what the callback reported, if anything.
 */
export function emitCall(emitter: Emitter, callback: Callback, input: Code, cure?: string): [result: Code, list: Code] {
  const reports = emitter.local(code`{ list: undefined }`);
  const result = emitter.local(undefined);
  const context = code`${contextOf}(${input}, ${emitter.parent}, log?.options?.context, ${reports})`;
  emitter.line(code`try { ${result} = ${callback}(${input}, ${context}); }`);
  emitter.line(code`catch (error) { throw ${escaping}(log ??= new ${Run}(), error); }`);
  emitter.line(code`if (typeof ${result}?.then === "function") ${notPromised}(${result}, ${input}, ${cure});`);
  return [result, emitter.local(code`${reports}.list`)];
}

/** Writes what happens if a callback reported issues: they are added, and then `then`. */
export function emitReports(emitter: Emitter, list: Code, input: Code, then = code``): void {
  emitter.block(code`if (${list} !== undefined)`, () => {
    if (emitter.quiet) emitter.line(code`${emitter.exit};`);
    else emitter.invoke(code`${addReports}.bind(undefined, ${list})`, input, false, then);
  });
}
