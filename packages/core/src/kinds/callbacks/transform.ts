import { asyncError, call, callAndWait, isAsync, type Callback } from '../../engine/callback.js';
import { code, supplied, type Code } from '../../engine/code.js';
import { emitCall, emitReports } from '../../engine/emit-call.js';
import type { Emitter } from '../../engine/emitter.js';
import { isKind } from '../../engine/kind.js';
import { ASYNC, CALLS, Node, type Walk } from '../../engine/node.js';
import { withRecipe } from '../../engine/recipe.js';
import type { Run } from '../../engine/run.js';
import { demand } from '../../issues/errors.js';
import type { MessageOption } from '../../issues/issue.js';
import { unexplained, type Problem } from '../../issues/problem.js';

/** Gives what a user's function makes of the input. */
export class TransformNode extends Node {
  readonly kind = 'transform';
  /** The way back, if it is half of a codec. */
  declare readonly encode?: Callback;
  /** Whether it gives a new instance, which is Kit's to complete. */
  declare readonly builds?: boolean;
  readonly flags: number;
  /** What to do about a function that returns a promise without being `async`. */
  protected readonly cure: string = 'declare it async, or use transformAsync';

  constructor(
    readonly callback: Callback,
    async = false,
  ) {
    super();
    demand(typeof callback === 'function', 'Expected a function');
    this.flags = async || isAsync(callback) ? ASYNC | CALLS : CALLS;
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    if (this.flags & ASYNC) throw asyncError();
    const mark = run.count;
    if (typeof input === 'object') run.memo?.distrustOutputs();
    const output = call(this.callback, input, run, parent, this.cure);
    return run.count === mark ? output : input;
  }

  override *walk(input: unknown, run: Run, parent: unknown): Walk {
    if (!(this.flags & ASYNC)) return this.run(input, run, parent);
    const mark = run.count;
    if (typeof input === 'object') run.memo?.distrustOutputs();
    const output = yield* callAndWait(this.callback, input, run, parent);
    return run.count === mark ? output : input;
  }

  override emit(emitter: Emitter, input: Code): Code {
    if (this.flags & ASYNC) return super.emit(emitter, input);
    emitter.line(code`if (typeof ${input} === "object") ${emitter.log}?.memo?.distrustOutputs();`);
    const [output, reports] = emitCall(emitter, supplied(this.callback), input, this.cure);
    emitReports(emitter, reports, input, code`${output} = ${input};`);
    return output;
  }

  print(): string {
    return 'transform';
  }
}

/** A transform that makes a new instance, to which a tag may therefore be added. */
export class BuildNode extends TransformNode {
  override readonly builds = true;
  protected override readonly cure = 'declare it async';
}

const THROWN = Symbol.for('kit.thrown');

/** The function, giving `THROWN` in place of an exception or, if it is `async`, of a rejection. */
export function caught(callback: Callback): Callback {
  demand(typeof callback === 'function', 'Expected a function');
  const guarded: Callback = (value, context) => {
    try {
      const output = callback(value, context);
      return isAsync(callback) ? (output as Promise<unknown>).catch(() => THROWN) : output;
    } catch {
      return THROWN;
    }
  };
  return withRecipe(guarded, { caught }, callback);
}

/** A transform whose exception is an issue. The exception's text stays out of it, since it may quote the input. */
export class AttemptNode extends TransformNode {
  protected override readonly cure = 'declare it async';

  constructor(
    callback: Callback,
    readonly message?: MessageOption,
  ) {
    super(caught(callback), isAsync(callback));
    withRecipe(this, { AttemptNode }, callback, message);
  }

  private judge(output: unknown, input: unknown, run: Run): unknown {
    if (output !== THROWN) return output;
    if (!run.full) run.add(this.explain(), input);
    return input;
  }

  explain(): Problem {
    return unexplained('Could not be converted', this.message);
  }

  override emit(emitter: Emitter, input: Code): Code {
    const output = super.emit(emitter, input);
    const report = emitter.fail(code`${this}.explain()`, input);
    emitter.line(code`if (${output} === ${THROWN}) { ${output} = ${input}; ${report} }`);
    return output;
  }

  override run(input: unknown, run: Run, parent: unknown): unknown {
    return this.judge(super.run(input, run, parent), input, run);
  }

  override *walk(input: unknown, run: Run, parent: unknown): Walk {
    return this.judge(yield* super.walk(input, run, parent), input, run);
  }
}

/** Whether a node gives a new instance of the user's class. */
export function builds(node: Node | undefined): boolean {
  return isKind<TransformNode>(node, 'transform') && node.builds === true;
}

/** Whether a node is the decoding half of a codec. */
export function decodes(node: Node | undefined): boolean {
  return isKind<TransformNode>(node, 'transform') && node.encode !== undefined;
}
