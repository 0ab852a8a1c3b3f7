import type { Result } from '../schema/schema.js';
import type { StandardProps } from '../schema/standard.js';
import { asyncError } from './callback.js';
import { mayCompile } from './may-compile.js';
import { compileMethod, conclude, interpret, type Method, type Mode } from './methods.js';
import { ASYNC, FOREIGN, type Node, type Walk } from './node.js';
import { resolveFlags } from './resolve-flags.js';
import { Run, type RunOptions } from './run.js';
import { settings } from './settings.js';
import { drive } from './walk.js';

/** Calls of one method that the interpreter answers before the schema counts as hot. */
const HOT_CALLS = 50;

function* walkRoot(node: Node, input: unknown, run: Run): Walk<Result<unknown>> {
  let output: unknown;
  run.async = true;
  try {
    output = yield* node.walk(input, run, undefined);
  } catch (error) {
    run.rescue(error);
  }
  return conclude('validate', run, output) as Result<unknown>;
}

/** The methods of one schema, each made at first use, and the switch between the two engines. */
export class Engine {
  is: Method | undefined = undefined;
  parse: Method | undefined = undefined;
  validate: Method | undefined = undefined;
  declare parseAsync?: Method;
  declare validateAsync?: Method;
  declare standard?: StandardProps;
  private flags: number | undefined = undefined;

  constructor(readonly node: Node) {}

  /** A method that interprets until it is hot, and then calls generated code. */
  warm(mode: Mode): Method {
    // V8 takes a property that is written only once for a constant, and so inlines the generated code into callers.
    const state: { calls: number; compiled?: Method } = { calls: 0 };
    return (this[mode] = (input, options) => {
      if (state.compiled !== undefined) return state.compiled(input, options);
      if (this.staysCold(state.calls++)) return interpret(this.node, mode, input, options);
      return (state.compiled = compileMethod(this.node, mode))(input, options);
    });
  }

  private staysCold(calls: number): boolean {
    if ((this.flags ??= resolveFlags(this.node)) & ASYNC) throw asyncError();
    return (calls < HOT_CALLS && settings.compile !== 'always') || !mayCompile();
  }

  /** Validates any schema, and returns a promise only if it had to wait. */
  settle(input: unknown, options?: RunOptions): Result<unknown> | Promise<Result<unknown>> {
    return (this.flags ??= resolveFlags(this.node)) & (ASYNC | FOREIGN)
      ? drive(walkRoot(this.node, input, new Run(options)))
      : ((this.validate ?? this.warm('validate'))(input, options) as Result<unknown>);
  }
}
