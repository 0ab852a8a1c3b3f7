import { fromStep, recipeOf, type Check, type Helpers, type Maker, type Step } from '@kit/core/internal';

/** Wraps a step for users to hold, and notes the call with which a compiled module makes it again. */
export function asCheck<T, Args extends unknown[]>(step: Step, named: Helpers<Maker<Args>>, ...args: Args): Check<T> {
  return fromStep(Object.defineProperty(step, 'recipe', { value: { ...recipeOf(named, ...args), givesCheck: true } }));
}
