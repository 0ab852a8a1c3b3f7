import * as core from '@kit/core/internal';
import type { Context, Eventually, Message, Objection, RefineOptions, Verdict } from '@kit/core/internal';

const STEP = Symbol.for('kit.class.check');

/** Options of a check across fields. `on` and `path` name properties. */
export type CheckOptions = RefineOptions;

// It is a method's type, whose parameter may be declared narrower.
/** The test of a `Check`. Annotate its argument with the fields that it reads. */
export type CheckTest<Result> = { test(value: Record<string, unknown>, ctx: Context): Result }['test'];

/** Makes the step of a check, given the input's key for each property. */
type StepMaker = (keyOf: (name: string) => string | undefined) => core.Step;

function stepMaker(test: core.Callback, option: Message | CheckOptions | undefined, async: boolean): StepMaker {
  core.demand(typeof test === 'function', 'Expected a function');
  const options = { ...core.issueOptions(option) };
  return (keyOf) => {
    const on = options.on?.map((name) => {
      const key = keyOf(name);
      core.demand(key !== undefined, `A check is on ${core.printValue(name)}, which is not a field`);
      return key;
    });
    const path = options.path?.map((name, index) => (index === 0 && typeof name === 'string' && keyOf(name)) || name);
    return new core.RefineNode(test, { ...options, on, path }, async);
  };
}

/** How to make the step of a check, or nothing for any other value. */
export function stepMakerOf(value: unknown): StepMaker | undefined {
  return (value as { [STEP]?: StepMaker } | undefined)?.[STEP];
}

/** A rule across the fields of a `MapSchema`. It runs when they are valid, or with `on` when those are. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- it is written beside `new Field`, and looks like it
export class Check {
  /** The test fails by returning `false` or by calling `ctx.addIssue`. */
  constructor(
    test: CheckTest<Eventually<boolean>> | CheckTest<Eventually<Objection>>,
    options?: Message | CheckOptions,
  );
  /** @deprecated This test may return `undefined`, which passes. Return a boolean, as in `user?.admin === true`. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- only this one is deprecated
  constructor(test: CheckTest<Eventually<Verdict>>, options?: Message | CheckOptions);
  constructor(test: CheckTest<unknown>, options?: Message | CheckOptions) {
    Object.assign(this, { [STEP]: stepMaker(test, options, false) });
  }
}

/** A `Check` with a promise. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- as for `Check`
export class AsyncCheck {
  constructor(
    test: CheckTest<boolean | PromiseLike<boolean>> | CheckTest<Objection | PromiseLike<Objection>>,
    options?: Message | CheckOptions,
  );
  /** @deprecated This test may give `undefined`, which passes. Give a boolean, as in `user?.admin === true`. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- only this one is deprecated
  constructor(test: CheckTest<Verdict | PromiseLike<Verdict>>, options?: Message | CheckOptions);
  constructor(test: CheckTest<unknown>, options?: Message | CheckOptions) {
    Object.assign(this, { [STEP]: stepMaker(test, options, true) });
  }
}
