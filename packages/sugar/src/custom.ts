import * as core from '@kit/core/internal';
import type { Check, Context, Eventually, Message, Objection, RefineOptions, Verdict } from '@kit/core/internal';
import { Expression } from './expression.js';

/** A test of your own. After `and`, it is handed a `T`. */
export interface CustomTest<T, Narrowed = T> extends Expression<Narrowed>, Check<T> {}

/** The message or options of a `validator` of a `T`. */
export type ValidatorOptions<T> = Message | RefineOptions<NoInfer<T extends object ? keyof T & string : string>>;

// No call fits this signature. TypeScript checks a generic function that may return a function after the other
// items of a list, which is what lets `all` tell it the type of their output.
export function validator<T>(test: never, options: never, none: never): (value: T) => T;
/** Whatever a type guard of your own takes. */
export function validator<T, Narrowed extends T>(
  test: (value: T, ctx: Context) => value is Narrowed,
  options?: ValidatorOptions<T>,
): CustomTest<T, Narrowed>;
/**
 * A test of your own, which fails by returning `false` or by calling `ctx.addIssue`. It tests no type: put it after
 * one that does. After a shape, `on` runs it as soon as those keys are valid, and `path` says where to report.
 */
export function validator<T>(
  test: ((value: T, ctx: Context) => Eventually<boolean>) | ((value: T, ctx: Context) => Eventually<Objection>),
  options?: ValidatorOptions<T>,
): CustomTest<T>;
/** @deprecated This test may return `undefined`, which passes. Return a boolean, as in `user?.admin === true`. */
export function validator<T>(
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- only this one is deprecated
  test: (value: T, ctx: Context) => Eventually<Verdict>,
  options?: ValidatorOptions<T>,
): CustomTest<T>;
export function validator(test: core.Callback, options?: Message | RefineOptions): unknown {
  return new Expression(new core.RefineNode(test, options));
}

// As for `validator`.
export function validatorAsync<T>(test: never, options: never, none: never): (value: T) => T;
/** `validator` for any function that returns a promise. */
export function validatorAsync<T>(
  test:
    | ((value: T, ctx: Context) => boolean | PromiseLike<boolean>)
    | ((value: T, ctx: Context) => Objection | PromiseLike<Objection>),
  options?: ValidatorOptions<T>,
): CustomTest<T>;
/** @deprecated This test may give `undefined`, which passes. Give a boolean, as in `user?.admin === true`. */
export function validatorAsync<T>(
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- only this one is deprecated
  test: (value: T, ctx: Context) => Verdict | PromiseLike<Verdict>,
  options?: ValidatorOptions<T>,
): CustomTest<T>;
export function validatorAsync(test: core.Callback, options?: Message | RefineOptions): unknown {
  return new Expression(new core.RefineNode(test, options, true));
}
