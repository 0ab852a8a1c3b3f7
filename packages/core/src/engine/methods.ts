import { ValidationError } from '../issues/errors.js';
import { code, variable, type Code } from './code.js';
import { Emitter } from './emitter.js';
import type { Node } from './node.js';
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
  const run = new Run(mode === 'is' ? undefined : options);
  if (mode === 'is') run.limit = 1;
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
  const emitter = new Emitter(quiet, quiet ? code`return false` : code`break body`);
  emitter.line(code`let parent, run = new ${Run}(${quiet ? undefined : code`options`});`);
  if (quiet) emitter.line(code`run.limit = 1;`);
  emitter.block(code`body: try`, () => {
    const output: Code = node.emit(emitter, variable('input'));
    emitter.line(
      code`if (run.count === 0) return ${quiet || (mode === 'parse' ? output : code`{ ok: true, value: ${output} }`)};`,
    );
  });
  emitter.line(code`catch (error) { run.rescue(error); }`);
  emitter.line(code`return ${quiet ? false : mode === 'parse' ? code`${raise}(run)` : code`run.failure()`};`);
  return emitter.link(code`input, options`) as Method;
}
