import { expect, test } from 'vitest';
import { indentDescription } from './indent-description.js';

test.each([
  ['string (length >= 1, length <= 3)', 'string (length >= 1, length <= 3)'],
  ['{}', '{}'],
  ['{ a: number (> 0, < 9), b?: { c: [1, 2] }[] }', '{\n  a: number (> 0, < 9),\n  b?: {\n    c: [1, 2]\n  }[]\n}'],
  ['{ a: Record<string, Set<1>>, b: "{ x, y }" }', '{\n  a: Record<string, Set<1>>,\n  b: "{ x, y }"\n}'],
])('%s', (description, expected) => {
  expect(indentDescription(description)).toBe(expected);
});
