import * as core from '@kit/core/internal';
import type { Context, Verdict } from '@kit/core/internal';

interface Described {
  readonly expected: string;
  readonly code?: string;
  check(value: unknown, ctx: Context): unknown;
}

/** The subclass's members are not there yet while its base is constructed, hence the function. */
function validatorNode(self: () => Described, async: boolean): core.Node {
  const explain = (input: unknown): core.Problem => {
    const { expected, code = 'custom' } = self();
    return input === undefined
      ? core.expectation(expected)(input)
      : core.unexplained(`Expected ${expected}`, { code }, { expected });
  };
  const check: core.Callback = (value, context) => {
    const verdict = self().check(value, context);
    if (async || !core.isThenable(verdict)) return verdict;
    core.abandon(verdict);
    throw new core.SchemaError('A function returned a promise: extend AsyncValidator');
  };
  const node = new core.RefineNode(check, undefined, async, explain);
  return Object.assign(node, { print: () => self().expected });
}

/** A whole schema of your own, for values of type `T`. */
export abstract class Validator<T> extends core.Handle<T> {
  /** Completes the message "Expected ...". */
  abstract readonly expected: string;
  /** The code of its issue. The default is `'custom'`. */
  declare readonly code?: string;

  constructor() {
    super(validatorNode(() => this, false));
  }

  /** Judges any input. It fails by returning `false` or by calling `ctx.addIssue`. */
  abstract check(value: unknown, ctx: Context): Verdict;
}

/** A `Validator` whose `check` returns a promise. */
export abstract class AsyncValidator<T> extends core.Handle<T> {
  /** Completes the message "Expected ...". */
  abstract readonly expected: string;
  /** The code of its issue. The default is `'custom'`. */
  declare readonly code?: string;

  constructor() {
    super(validatorNode(() => this, true));
  }

  /** Judges any input. It fails by giving `false` or by calling `ctx.addIssue`. */
  abstract check(value: unknown, ctx: Context): PromiseLike<Verdict>;
}
