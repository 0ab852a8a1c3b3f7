import { ValidationError } from '../issues/errors.js';
import { code, variable } from './code.js';
import { Emitter } from './emitter.js';
import type { Node } from './node.js';
import { partOf } from './part.js';
import { Run, type RunOptions } from './run.js';

/** The synchronous methods of a schema. */
export type Mode = 'is' | 'parse' | 'validate';

/** One of them, detached. */
export type Method = (input: unknown, options?: RunOptions) => unknown;

function raise(run: Run): never {
  throw new ValidationError(run.failure().issues);
}

/** What a method returns or throws once its run is over. */
export function conclude(mode: Mode, run: Run, output: unknown): unknown {
  if (mode === 'is') return run.count === 0;
  if (mode === 'parse') return run.count ? raise(run) : output;
  return run.count ? run.failure() : { ok: true, value: output };
}

/** Answers one call with the interpreter. */
export function interpret(node: Node, mode: Mode, input: unknown, options?: RunOptions): unknown {
  const run = mode === 'is' ? new Run().hush() : new Run(options);
  let output: unknown;
  try {
    output = node.run(input, run, undefined);
  } catch (error) {
    run.rescue(error);
  }
  return conclude(mode, run, output);
}

/** Generates a whole method, so that V8 sees one function from the caller to the result. */
export function compileMethod(node: Node, mode: Mode): Method {
  const quiet = mode === 'is';
  const emitter = new Emitter(quiet, quiet ? code`return false` : code`break body`, partOf);
  const output = node.emit(emitter, variable('input'));
  const needsRun = emitter.usesRun();
  // Without a run there are no callbacks, so an exception can only be the input's.
  if (quiet && !needsRun) {
    return emitter.link(
      code`input`,
      (body) => code`let parent; try {\n${body}\nreturn true;\n} catch { return false; }`,
    ) as Method;
  }
  const start = quiet
    ? code`new ${Run}().hush()`
    : needsRun
      ? code`new ${Run}(options)`
      : code`options === undefined ? undefined : new ${Run}(options)`;
  return emitter.link(
    code`input, options`,
    (body) => code`let parent, run = ${start}; let log = run;
body: try {
${body}
if (log === undefined || log.count === 0) return ${quiet || (mode === 'parse' ? output : code`{ ok: true, value: ${output} }`)};
} catch (error) { (log ??= new ${Run}()).rescue(error); }
return ${!quiet && (mode === 'parse' ? code`${raise}(log)` : code`log.failure()`)};`,
  ) as Method;
}
