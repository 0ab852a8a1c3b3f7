import * as core from '@kit/core/internal';
import type { Check, Context, Eventually, Message, RefineOptions, Verdict } from '@kit/core/internal';
import { Expression } from './expression.js';

/** A test of your own. After `and`, it is handed a `T`. */
export interface CustomTest<T, Narrowed = T> extends Expression<Narrowed>, Check<T> {}

type Options<T> = Message | RefineOptions<NoInfer<T extends object ? keyof T & string : string>>;

/** Whatever a type guard of your own takes. */
export function validator<T, Narrowed extends T>(
  test: (value: T, ctx: Context) => value is Narrowed,
  options?: Options<T>,
): CustomTest<T, Narrowed>;
/**
 * A test of your own, which fails by returning `false` or by calling `ctx.addIssue`. It tests no type: put it after
 * one that does. After a shape, `on` runs it as soon as those keys are valid, and `path` says where to report.
 */
export function validator<T>(
  test: (value: T, ctx: Context) => Eventually<Verdict>,
  options?: Options<T>,
): CustomTest<T>;
export function validator(test: core.Callback, options?: Message | RefineOptions): unknown {
  return new Expression(new core.RefineNode(test, options));
}

/** `validator` with a promise. */
export function validatorAsync<T>(
  test: (value: T, ctx: Context) => Verdict | PromiseLike<Verdict>,
  options?: Options<T>,
): CustomTest<T> {
  return new Expression(new core.RefineNode(test, options, true)) as never;
}
