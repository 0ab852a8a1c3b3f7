import { asyncError, call, callAndWait, isAsync, type Callback } from '../../engine/callback.js';
import { ASYNC, CALLS, Node, type Walk } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import { demand, ValidationError } from '../../issues/errors.js';
import type { Context } from '../../engine/context.js';

/** Runs before and after a schema. `next` validates, and throws a `ValidationError` as `parse` does. */
export type AroundCallback<Inner = unknown, Output = unknown> = (
  input: unknown,
  next: (input: unknown) => Inner,
  context: Context,
) => Output;

/** Hands control of a synchronous node to a user's function. */
export class AroundNode extends Node {
  readonly kind = 'around';
  readonly flags: number;
  /** The function may call `next` any number of times. */
  override readonly revisits = true;

  constructor(
    readonly subject: Node,
    readonly callback: AroundCallback,
  ) {
    super();
    demand(typeof callback === 'function', 'Expected a function');
    demand(!(subject.flags & ASYNC), 'around takes a synchronous schema: put async checks after it');
    this.flags = subject.flags | CALLS | (isAsync(callback) ? ASYNC : 0);
  }

  /** The user's function with its `next`, and what reports the issues that it let through. */
  private begin(run: Run, parent: unknown): [callback: Callback<unknown>, end: () => void] {
    let failures: Map<unknown, Run> | undefined;
    let halted: Run | undefined;
    let reported: Run | undefined;
    const next = (value: unknown): unknown => {
      const trial = run.fork();
      run.memo?.distrustOutputs();
      let output: unknown;
      trial.async = false;
      try {
        output = this.subject.run(value, trial, parent);
      } catch (error) {
        if (run.root.thrown) throw error;
        trial.rescue(error);
      }
      if (trial.count === 0) return output;
      if (trial.halted) halted ??= trial;
      // The error gets finished copies; the drafts still need the rest of their paths.
      const copy = run.fork();
      copy.absorb(trial);
      const error = new ValidationError(copy.failure().issues);
      (failures ??= new Map()).set(error, trial);
      throw error;
    };
    const guarded = (value: unknown, context: Context): unknown => {
      const report = (error: unknown): unknown => {
        reported = failures?.get(error);
        if (!reported) throw error;
        return value;
      };
      try {
        const output = this.callback(value, next, context);
        return this.flags & ASYNC ? (output as Promise<unknown>).catch(report) : output;
      } catch (error) {
        return report(error);
      }
    };
    const end = (): void => {
      const failed = halted ?? reported;
      if (failed) run.absorb(failed);
    };
    return [guarded, end];
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    if (this.flags & ASYNC) throw asyncError();
    const [callback, end] = this.begin(run, parent);
    const output = call(callback, input, run, parent, 'declare it async');
    end();
    return output;
  }

  override *walk(input: unknown, run: Run, parent: unknown): Walk {
    if (!(this.flags & ASYNC)) return this.run(input, run, parent);
    const [callback, end] = this.begin(run, parent);
    const output = yield* callAndWait(callback, input, run, parent);
    end();
    return output;
  }

  override map(change: (child: Node) => Node): Node {
    return new AroundNode(change(this.subject), this.callback);
  }

  print(depth: number): string {
    return this.subject.print(depth);
  }
}
