import { isAsync, type Callback } from '../engine/callback.js';
import type { Context } from '../engine/context.js';
import { withRecipe } from '../engine/recipe.js';
import { demand } from '../issues/errors.js';
import type { Expectation } from '../issues/expectation.js';
import type { Message, MessageOption, Params } from '../issues/issue.js';
import { issueOptions, NO_REASON, problem, type Problem } from '../issues/problem.js';
import { RefineNode, type Verdict } from '../kinds/callbacks/refine.js';
import type { Step } from '../kinds/wrappers/checked.js';

const STEP = Symbol.for('kit.check');

/** A check on values of type `T`, which every flavour takes. */
export interface Check<T> {
  /** Only for the type checker. */
  readonly '~check': (value: T) => void;
}

/** Any check. Unlike `Check<never>`, it suggests no type for the argument of a callback. */
export interface AnyCheck {
  readonly '~check': unknown;
}

/** Excludes the rules of `@kit/rules`, which are typed as checks but work only in its lists. */
export interface NotARule {
  /** Only for the type checker. */
  readonly '~rule'?: 'A rule of @kit/rules works only in a list of rules';
}

/** What `defineCheck` takes. */
export interface DefineCheckOptions<T, P> {
  readonly code: string;
  /** A template may name any of the params, as in `'Expected a multiple of {by}'`. */
  readonly message: Message;
  readonly test: (value: T, params: P, context: Context) => Verdict | Promise<Verdict>;
}

/** Makes a check from its params, if it has any, and a message. */
export type CheckFactory<T, P> = [P] extends [undefined]
  ? (message?: MessageOption) => Check<T>
  : (params: P, message?: MessageOption) => Check<T>;

type ParamsTest = (value: never, params: unknown, context: Context) => unknown;

/** The test of a check, as a callback. */
export function withParams(test: ParamsTest, params: Params): Callback {
  return withRecipe<Callback, [ParamsTest, Params]>(
    (value, context) => test(value, params, context),
    { withParams },
    test,
    params,
  );
}

/** The same problem for every value. */
export function always(found: Problem): Expectation {
  return withRecipe(() => found, { always }, found);
}

/** Wraps a step for users to hold. */
export function fromStep<T>(step: Step): Check<T> {
  return { [STEP]: step } as unknown as Check<T>;
}

/** The step inside a check, or nothing for any other value. */
export function stepOf(check: unknown): Step | undefined {
  return (check as { [STEP]?: Step } | undefined)?.[STEP];
}

function isMessageOption(value: unknown): boolean {
  return (
    typeof value !== 'object' ||
    (value !== null && Object.keys(value).every((key) => key === 'message' || key === 'code'))
  );
}

/** Defines a reusable check with its own code, params and message. */
export function defineCheck<T, P extends object | undefined = undefined>({
  code,
  message,
  test,
}: DefineCheckOptions<T, P>): CheckFactory<T, P> {
  demand(typeof code === 'string' && typeof test === 'function', 'defineCheck takes a code, a message and a test');
  return (first?: unknown, second?: MessageOption): Check<T> => {
    const bare = second === undefined && isMessageOption(first);
    const params: Params = bare ? {} : { ...(first as Params) };
    const own = issueOptions(bare ? (first as MessageOption | undefined) : second);
    const callback = withParams(test as ParamsTest, params);
    const reported = problem('custom', NO_REASON, params, { code: own.code ?? code });
    // The params are the user's, and may change, so the message is written for each issue.
    const wording = { custom: own.message ?? message, standard: NO_REASON, yields: own.message === undefined };
    const worded = { ...reported, message: wording };
    return fromStep(new RefineNode(callback, { code: reported.code }, isAsync(test), always(worded)));
  };
}
