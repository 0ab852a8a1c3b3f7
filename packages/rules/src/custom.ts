import * as core from '@kit/core/internal';
import type { AnySchema, Check, Context, Eventually, RefineOptions } from '@kit/core/internal';
import { applyRules } from './apply-rules.js';
import { spell, type CheckRule, type NarrowRule } from './list-item.js';

/** What the function of `inline` returns: a message for an invalid value, and `null` or nothing for a valid one. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a callback without `return` must fit
export type InlineResult = string | null | undefined | void;

/** Options of `inline`: those of a refinement, without the message, which the function returns. */
export type InlineOptions<T> = Omit<RefineOptions<NoInfer<T extends object ? keyof T & string : string>>, 'message'>;

/** A rule of your own: the function returns a message, or nothing for a valid value. */
export function inline<T>(
  test: (value: T, ctx: Context) => Eventually<InlineResult>,
  options?: InlineOptions<T>,
): CheckRule<T> {
  if (core.isAsync(test)) return inlineAsync(test, options);
  core.demand(typeof test === 'function', 'Expected a function');
  const node = new core.RefineNode(core.objecting(test, options), options);
  return spell({ node: () => node });
}

/** `inline` with a promise. It runs only if all before it passed. */
export function inlineAsync<T>(
  test: (value: T, ctx: Context) => InlineResult | PromiseLike<InlineResult>,
  options?: InlineOptions<T>,
): CheckRule<T> {
  core.demand(typeof test === 'function', 'Expected a function');
  const callback: core.Callback<T> = async (value, context) =>
    core.reportFinding(await test(value, context), context, options);
  const node = new core.RefineNode(callback, options, true);
  return spell({ node: () => node });
}

/** Applies the rules only if the condition holds. It is a schema that is tried on the value, or a function. */
export function having<T>(
  condition: AnySchema | ((value: T, ctx: Context) => Eventually<boolean>),
  rules: readonly (Check<NoInfer<T>> | NarrowRule<unknown>)[],
): CheckRule<T> {
  const anything = new core.TypeNode(core.UNKNOWN);
  const test = core.toCondition(condition);
  return spell({
    node: (subject) => new core.ConditionalNode(test, [applyRules(anything, subject, rules), anything], 'input'),
  });
}
