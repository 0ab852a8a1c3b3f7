import { ValidationError } from '../issues/errors.js';
import { code, helper, supplied, variable, type Code } from './code.js';
import { Emitter } from './emitter.js';
import { failureOf, type Log } from './log.js';
import { CALLS, FOREIGN, type Node } from './node.js';
import { partOf } from './part.js';
import { resolveFlags } from './resolve-flags.js';
import { Run, type RunOptions } from './run.js';

/** The synchronous methods of a schema. */
export type MethodName = 'is' | 'parse' | 'validate';

/** One of them, detached. */
export type Method = (input: unknown, options?: RunOptions) => unknown;

/** The error that `parse` throws. */
export function errorOf(log: NonNullable<Log>): ValidationError {
  return new ValidationError(failureOf(log).issues);
}

/** What a method returns or throws once its run is over. */
export function conclude(mode: MethodName, run: Run, output: unknown): unknown {
  if (mode === 'is') return run.count === 0;
  if (mode === 'parse' && run.count) throw new ValidationError(run.failure().issues);
  if (mode === 'parse') return output;
  return run.count ? run.failure() : { ok: true, value: output };
}

/** Answers one call with the interpreter. */
export function interpret(node: Node, mode: MethodName, input: unknown, options?: RunOptions): unknown {
  const run = mode === 'is' ? new Run().verdictOnly() : new Run(options);
  let output: unknown;
  run.input = input;
  try {
    output = node.run(input, run, undefined);
  } catch (error) {
    run.rescue(error, input);
  }
  return conclude(mode, run, output);
}

/** Starts `parse` as a small function that throws for the real one. V8 never optimises a function that does not return. */
function thrower(): Code {
  return code`const output = attempt(input, options), failed = failure;
if (failed === undefined) return output;
failure = undefined;
throw ${helper({ errorOf })}(failed);
};
var failure;
function attempt(input, options) {
`;
}

/**
 * Generates `parse` for a node that can be run again. It leaves issues and options to `validate`: a second pass costs
 * little beside an exception, and without its reports a small function is inlined, which makes it a tenth quicker.
 */
export function compileParse(node: Node, validate: Method): Method {
  const emitter = new Emitter({ goal: 'output', exit: code`break body` }, { partOf, isMethod: true });
  const output = emitter.inPlace(node, variable('input'));
  const start = emitter.uses.run ? code`new ${helper({ Run })}().verdictOnly()` : undefined;
  return emitter.link(
    code`input, options`,
    // As in `thrower`, the function that throws is a small one. `attempt` gives itself for no output.
    (body) => code`const output = options === undefined ? attempt(input) : attempt;
if (output !== attempt) return output;
const result = ${supplied(validate)}(input, options);
if (result.ok) return result.value;
throw ${helper({ errorOf })}(result.issues);
};
function attempt(input) {
body: try { let parent, run = ${start}, log = run;
${body}
return ${output};
} catch {}
return attempt;`,
  ) as Method;
}

/** Generates a whole method, so that V8 sees one function from the caller to the result. */
export function compileMethod(node: Node, mode: MethodName): Method {
  const quiet = mode === 'is';
  const calls = (resolveFlags(node) & (CALLS | FOREIGN)) !== 0;
  const emitter = new Emitter(
    quiet ? { goal: 'verdict', exit: code`return false` } : { goal: 'result', exit: code`break body` },
    { partOf, node, isMethod: true, calls },
  );
  const output = emitter.inPlace(node, variable('input'));
  // Without a run there are no callbacks, so an exception can only be the input's.
  if (quiet && !emitter.uses.run && !emitter.uses.log) {
    const guarded = (body: Code): Code => code`let parent; try {\n${body}\nreturn true;\n} catch { return false; }`;
    return emitter.link(code`input`, guarded) as Method;
  }
  const fresh = quiet ? code`new ${helper({ Run })}().verdictOnly()` : code`new ${helper({ Run })}(options)`;
  const start = emitter.uses.run ? fresh : quiet ? undefined : code`options === undefined ? undefined : ${fresh}`;
  const passed = quiet || (mode === 'parse' ? output : code`{ ok: true, value: ${output} }`);
  const failed = !quiet && (mode === 'parse' ? code`(failure = log, undefined)` : code`${helper({ failureOf })}(log)`);
  return emitter.link(
    code`input, options`,
    (
      body,
    ) => code`${mode === 'parse' ? thrower() : code``}let parent, run = ${start}; let log = run;${calls && emitter.uses.run ? code` run.input = input;` : code``}
body: try {
${body}
if (log === undefined || (log.count === 0 && !Array.isArray(log))) return ${passed};
} catch (error) { ${emitter.logAsRun}.rescue(error, input); }
return ${failed};`,
  ) as Method;
}
