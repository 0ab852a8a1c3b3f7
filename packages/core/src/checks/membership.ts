import { withRecipe } from '../engine/recipe.js';
import { listAlternatives } from '../issues/choices.js';
import { demand } from '../issues/errors.js';
import type { MessageOption } from '../issues/issue.js';
import { CheckNode } from '../kinds/leaves/check.js';
import type { Step } from '../kinds/wrappers/checked.js';
import { deepCopy } from '../values/deep-copy.js';
import { printValue } from '../values/print-value.js';
import { sameContent } from '../values/same-content.js';

/** The opposite of an `EnumNode`, which serves as the `oneOf` check. */
export function notOneOf(values: readonly unknown[], message?: MessageOption): Step {
  demand(Array.isArray(values), 'Expected a list of values');
  const set = new Set(values);
  const expected = `anything but ${listAlternatives(values.map(printValue))}`;
  const params = { excluded: Object.freeze([...set]) };
  return new CheckNode(
    { rule: 'notOneOf', code: 'invalid_value', params, expected, test: (value) => !set.has(value) },
    message,
  );
}

/** An array with an item of the same content. */
export function contains(item: unknown, message?: MessageOption): Step {
  const test = (list: unknown[]): boolean => list.some((other) => sameContent(item, other));
  return new CheckNode(
    { rule: 'contains', code: 'invalid_value', params: { item }, expected: `a list with ${printValue(item)}`, test },
    message,
  );
}

/** An array with no item of the same content. */
export function excludes(item: unknown, message?: MessageOption): Step {
  const test = (list: unknown[]): boolean => !list.some((other) => sameContent(item, other));
  return new CheckNode(
    {
      rule: 'excludes',
      code: 'invalid_value',
      params: { item, forbidden: true },
      expected: `a list without ${printValue(item)}`,
      test,
    },
    message,
  );
}

/** A value with the same content as this one. */
export function equals(given: unknown, message?: MessageOption): Step {
  const value = deepCopy(given);
  const test = (other: unknown): boolean => sameContent(value, other);
  const expected = `a value equal to ${printValue(value)}`;
  return new CheckNode(
    { rule: 'equals', code: 'invalid_value', params: { choices: [value] }, expected, test },
    message,
  );
}

/** A `Set` with an item of the same content. */
export function setContains(item: unknown, message?: MessageOption): Step {
  const test = (set: Set<unknown>): boolean => [...set].some((other) => sameContent(item, other));
  const expected = `a set with ${printValue(item)}`;
  const check = new CheckNode({ rule: 'contains', code: 'invalid_value', params: { item }, expected, test }, message);
  return withRecipe(check, { setContains }, item, message);
}
