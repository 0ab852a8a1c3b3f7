import { asyncError, call, callAndWait, type Callback } from '../../engine/callback.js';
import { ASYNC, Node, type Walk } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import { demand } from '../../issues/errors.js';
import type { MessageOption } from '../../issues/issue.js';
import { problem } from '../../issues/problem.js';

/** Gives what a user's function makes of the input. */
export class TransformNode extends Node {
  readonly kind: string = 'transform';
  readonly flags: number;

  constructor(
    readonly callback: Callback,
    async = false,
  ) {
    super();
    demand(typeof callback === 'function', 'Expected a function');
    this.flags = async ? ASYNC : 0;
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    if (this.flags) throw asyncError();
    const mark = run.count;
    const output = call(this.callback, input, run, parent);
    return run.count === mark ? output : input;
  }

  override *walk(input: unknown, run: Run, parent: unknown): Walk {
    if (!this.flags) return this.run(input, run, parent);
    const mark = run.count;
    const output = yield* callAndWait(this.callback, input, run, parent);
    return run.count === mark ? output : input;
  }

  print(): string {
    return 'transform';
  }
}

/** A transform that makes a new instance, to which a tag may therefore be added. */
export class BuildNode extends TransformNode {
  readonly builds = true;
}

/** A transform whose exception is an issue. The exception's text stays out of it, since it may quote the input. */
export class AttemptNode extends TransformNode {
  private readonly thrown = Symbol();

  constructor(
    callback: Callback,
    private readonly message?: MessageOption,
  ) {
    demand(typeof callback === 'function', 'Expected a function');
    super((value, context) => {
      try {
        return callback(value, context);
      } catch {
        return this.thrown;
      }
    });
  }

  override run(input: unknown, run: Run, parent: unknown): unknown {
    const output = super.run(input, run, parent);
    if (output !== this.thrown) return output;
    if (!run.full) run.add(problem('custom', 'Could not be converted', {}, this.message), input);
    return input;
  }
}
