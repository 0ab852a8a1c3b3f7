import { asyncError, call, callAndWait, isAsync, type Callback } from '../../engine/callback.js';
import { code, helper, supplied, type Code } from '../../engine/code.js';
import type { Context } from '../../engine/context.js';
import { emitGuarded, emitReports } from '../../engine/emit-call.js';
import type { Emitter, Runner } from '../../engine/emitter.js';
import { runOf, type Log } from '../../engine/log.js';
import { ASYNC, CALLS, Node, type Walk } from '../../engine/node.js';
import { isRepeatable } from '../../engine/resolve-flags.js';
import type { Run } from '../../engine/run.js';
import { demand, ValidationError } from '../../issues/errors.js';

const CURE = 'declare it async';

/** Runs before and after a schema. `next` validates, and throws a `ValidationError` as `parse` does. */
export type AroundCallback<Inner = unknown, Output = unknown> = (
  input: unknown,
  next: (input: unknown) => Inner,
  context: Context,
) => Output;

/** One call of the user's function: its `next`, and the issues that it lets through. */
export class Turn {
  /** The run whose issues count, once the function is done. */
  failed: Run | undefined = undefined;
  private failures: Map<unknown, Run> | undefined = undefined;

  constructor(
    private readonly subject: Runner,
    private readonly log: Log,
    private readonly parent: unknown,
  ) {}

  next(value: unknown): unknown {
    const run = runOf(this.log);
    const trial = run.fork();
    run.memo?.distrustOutputs();
    let output: unknown;
    trial.async = false;
    try {
      output = this.subject.run(value, trial, this.parent);
    } catch (error) {
      if (run.root.thrown) throw error;
      trial.rescue(error, value);
    }
    if (trial.count === 0) return output;
    if (trial.halted) this.failed ??= trial;
    // The error gets finished copies; the drafts still need the rest of their paths.
    const copy = run.fork();
    copy.absorb(trial);
    const error = new ValidationError(copy.failure().issues);
    (this.failures ??= new Map()).set(error, trial);
    throw error;
  }

  /** Takes an error of `next` that the function let through, and throws any other again. */
  caught(error: unknown, value: unknown): unknown {
    const trial = this.failures?.get(error);
    if (!trial) throw error;
    this.failed ??= trial;
    return value;
  }

  end(_input: unknown, run: Run): void {
    if (this.failed) run.absorb(this.failed);
  }
}

/** Hands control of a synchronous node to a user's function. */
export class AroundNode extends Node {
  readonly kind = 'around';
  readonly flags: number;
  /** The function may call `next` any number of times. */
  override readonly revisits = true;

  constructor(
    override readonly subject: Node,
    readonly callback: AroundCallback,
  ) {
    super();
    demand(typeof callback === 'function', 'Expected a function');
    demand(!(subject.flags & ASYNC), 'around takes a synchronous schema: put async checks after it');
    this.flags = subject.flags | CALLS | (isAsync(callback) ? ASYNC : 0);
  }

  /** The user's function with its `next`. */
  private guarded(turn: Turn): Callback<unknown> {
    return (value, context) => {
      try {
        const output = this.callback(value, (given) => turn.next(given), context);
        return this.flags & ASYNC
          ? (output as Promise<unknown>).catch((error: unknown) => turn.caught(error, value))
          : output;
      } catch (error) {
        return turn.caught(error, value);
      }
    };
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    if (this.flags & ASYNC) throw asyncError();
    const turn = new Turn(this.subject, run, parent);
    const output = call(this.guarded(turn), input, run, parent, CURE);
    turn.end(input, run);
    return output;
  }

  override *walk(input: unknown, run: Run, parent: unknown): Walk {
    if (!(this.flags & ASYNC)) return this.run(input, run, parent);
    const turn = new Turn(this.subject, run, parent);
    const output = yield* callAndWait(this.guarded(turn), input, run, parent);
    turn.end(input, run);
    return output;
  }

  override emit(emitter: Emitter, input: Code): Code {
    const { subject } = this;
    if (this.flags & ASYNC || !isRepeatable(subject)) return super.emit(emitter, input);
    const turn = emitter.local(
      code`new ${helper({ Turn })}(${emitter.partOf(subject)}, ${emitter.log}, ${emitter.parent})`,
    );
    const memo = emitter.local(code`${emitter.log}?.memo`);
    const [next, value] = [emitter.name(), emitter.name()];
    // A valid value needs no run. Any other, even one that throws, is run again for its issues.
    emitter.block(code`const ${next} = (${value}) =>`, () => {
      emitter.line(code`${memo}?.distrustOutputs();`);
      emitter.block(code`try`, () => {
        emitter.attempt(subject, value, (output) => code`return ${output};`, true);
      });
      emitter.line(code`catch {} return ${turn}.next(${value});`);
    });
    const [output, reports] = emitGuarded(emitter, input, CURE, (result, context) => {
      const attempt = code`${result} = ${supplied(this.callback)}(${input}, ${next}, ${context});`;
      return code`try { ${attempt} } catch (error) { ${result} = ${turn}.caught(error, ${input}); }`;
    });
    emitReports(emitter, reports, input);
    emitter.block(code`if (${turn}.failed !== undefined)`, () =>
      emitter.invoke(code`${turn}.end.bind(${turn})`, input),
    );
    return output;
  }

  override map(change: (child: Node) => Node): Node {
    return new AroundNode(change(this.subject), this.callback);
  }

  print(depth: number): string {
    return this.subject.print(depth);
  }
}
