import * as core from '@kit/core/internal';
import type {
  AnySchema,
  Context,
  Eventually,
  KeyOf,
  Message,
  Objection,
  RefineOptions,
  Verdict,
} from '@kit/core/internal';
import type { Read } from './inference.js';

const STEP = Symbol.for('kit.class.check');

/** What a check of the class `T` is given. */
type Checked<T> = unknown extends T ? Record<string, unknown> : Read<T, 'output'>;

/** The names that a check of the class `T` may use. */
type CheckedName<T> = unknown extends T ? string : KeyOf<AnySchema<Checked<T>>>;

/** Options of a check across the fields of the class `T`. `on` and `path` name properties. */
export type CheckOptions<T = unknown> = unknown extends T
  ? RefineOptions
  : Omit<RefineOptions<CheckedName<T>>, 'path'> & {
      /** Where to report the issue: a field, and then any keys within it. */
      readonly path?: readonly [] | readonly [CheckedName<T>, ...(string | number)[]] | undefined;
    };

// It is a method's type, whose parameter may be declared narrower.
/** The test of a `Check` of the class `T`. */
export type CheckTest<Result, T = unknown> = { test(value: Checked<T>, ctx: Context): Result }['test'];

/** Makes the step of a check, given the input's key for each property. */
type StepMaker = (keyOf: (name: string) => string | undefined) => core.Step;

/** Refuses a check such as `sameAs` as a member of a class, and says where it goes. */
export function demandNoCheck(value: unknown): void {
  core.demand(
    !core.stepOf(value),
    'This check would not be validated here: put it in the checks of a Field, or for a whole class write MapSchema.from(new Field(User, { checks }))',
  );
}

function stepMaker(test: core.Callback, option: Message | CheckOptions | undefined, async: boolean): StepMaker {
  demandNoCheck(test);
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

/**
 * A rule across the fields of a `MapSchema`. It runs when they are valid, or with `on` when those are.
 * Name the class to type it: `same: Check<SignUp> = new Check(...)`.
 */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- it is written beside `new Field`, and looks like it
export class Check<T = unknown> {
  /** The test fails by returning `false` or by calling `ctx.addIssue`. */
  constructor(
    test: NoInfer<CheckTest<Eventually<boolean>, T>> | NoInfer<CheckTest<Eventually<Objection>, T>>,
    options?: Message | NoInfer<CheckOptions<T>>,
  );
  /** @deprecated This test may return `undefined`, which passes. Return a boolean, as in `user?.admin === true`. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- only this one is deprecated
  constructor(test: NoInfer<CheckTest<Eventually<Verdict>, T>>, options?: Message | NoInfer<CheckOptions<T>>);
  constructor(test: CheckTest<unknown, T>, options?: Message | CheckOptions<T>) {
    Object.assign(this, { [STEP]: stepMaker(test, options, false) });
  }
}

/** A `Check` with a promise. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- as for `Check`
export class AsyncCheck<T = unknown> {
  constructor(
    test:
      NoInfer<CheckTest<boolean | PromiseLike<boolean>, T>> | NoInfer<CheckTest<Objection | PromiseLike<Objection>, T>>,
    options?: Message | NoInfer<CheckOptions<T>>,
  );
  /** @deprecated This test may give `undefined`, which passes. Give a boolean, as in `user?.admin === true`. */
  constructor(
    // eslint-disable-next-line @typescript-eslint/unified-signatures -- only this one is deprecated
    test: NoInfer<CheckTest<Verdict | PromiseLike<Verdict>, T>>,
    options?: Message | NoInfer<CheckOptions<T>>,
  );
  constructor(test: CheckTest<unknown, T>, options?: Message | CheckOptions<T>) {
    Object.assign(this, { [STEP]: stepMaker(test, options, true) });
  }
}
