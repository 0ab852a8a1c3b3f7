import type { Callback } from '../../engine/callback.js';
import type { Context } from '../../engine/context.js';
import { withRecipe } from '../../engine/recipe.js';
import type { RefineOptions } from './refine.js';

/** Reports a message that a function gave, and turns what it gave into a verdict. */
export function reportFinding(
  finding: unknown,
  context: Context,
  { code, path }: RefineOptions<unknown> = {},
): unknown {
  if (typeof finding === 'string') context.addIssue({ message: finding, code, path });
  return finding ?? undefined;
}

/** The callback of a function that returns a message for an invalid value. */
export function objecting(test: Callback, options?: RefineOptions<unknown>): Callback {
  const callback: Callback = (value, context) => reportFinding(test(value, context), context, options);
  return withRecipe(callback, { objecting }, test, options);
}
