import { asyncError } from '../engine/callback.js';
import { Heat, LEAN, meter } from '../engine/heat.js';
import { compileMethod, compileParse, conclude, interpret, type Method, type MethodName } from '../engine/methods.js';
import { ASYNC, FOREIGN, type Node, type Walk } from '../engine/node.js';
import type { Result } from '../engine/options.js';
import { isRepeatable, resolveFlags, runnableOf } from '../engine/resolve-flags.js';
import { Run, type RunOptions } from '../engine/run.js';
import { drive } from '../engine/walk.js';
import type { StandardProps } from './standard.js';

function* walkRoot(node: Node, input: unknown, run: Run): Walk<Result<unknown>> {
  let output: unknown;
  run.async = true;
  run.input = input;
  try {
    output = yield* node.walk(input, run, undefined);
  } catch (error) {
    run.rescue(error, input);
  }
  return conclude('validate', run, output) as Result<unknown>;
}

/** Interprets until its method is hot, and then puts generated code in its own place. */
class Switch extends Heat<Method> {
  constructor(
    private readonly engine: Engine,
    private readonly mode: MethodName,
  ) {
    super();
  }

  protected generate(): Method {
    // V8 takes a property that is written only once for a constant, and so inlines the generated code into callers.
    return (this.answer = this.engine.compile(this.mode));
  }

  answer(input: unknown, options?: RunOptions): unknown {
    const { engine, mode } = this;
    if (engine.flags & ASYNC) throw asyncError();
    const generated = this.whenHot();
    if (generated) return generated(input, options);
    const start = meter.work;
    try {
      return interpret(engine.root, mode, input, options);
    } finally {
      this.spend(start);
    }
  }
}

function warming(engine: Engine, mode: MethodName): Method {
  const engines = new Switch(engine, mode);
  return (input, options) => engines.answer(input, options);
}

function interpreted(engine: Engine, mode: MethodName): Method {
  return (input, options) => {
    if (engine.flags & ASYNC) throw asyncError();
    return interpret(engine.root, mode, input, options);
  };
}

/** The methods of one schema, each made at first use. */
export class Engine {
  declare is?: Method;
  declare parse?: Method;
  declare validate?: Method;
  declare parseAsync?: Method;
  declare validateAsync?: Method;
  declare standard?: StandardProps;
  private resolved: number | undefined = undefined;

  private runnable: Node | undefined = undefined;

  constructor(readonly node: Node) {}

  /** The node that it runs. */
  get root(): Node {
    return (this.runnable ??= runnableOf(this.node));
  }

  /** The flags of the node, with those of the deferred nodes below it. */
  get flags(): number {
    return (this.resolved ??= resolveFlags(this.node));
  }

  /**
   * Generates a method, with the copy of core that made the schema.
   * @emitter
   */
  compile(mode: MethodName): Method {
    if (mode !== 'parse' || !isRepeatable(this.root)) return compileMethod(this.root, mode);
    return compileParse(this.root, this.validate ?? this.warm('validate'));
  }

  /** Makes a method, which keeps its identity when it gets hot. */
  warm(mode: MethodName): Method {
    return (this[mode] = LEAN ? interpreted(this, mode) : warming(this, mode));
  }

  /** Validates any schema, and returns a promise only if it had to wait. */
  settle(input: unknown, options?: RunOptions): Result<unknown> | Promise<Result<unknown>> {
    return this.flags & (ASYNC | FOREIGN)
      ? drive(walkRoot(this.root, input, new Run(options)))
      : ((this.validate ?? this.warm('validate'))(input, options) as Result<unknown>);
  }
}
