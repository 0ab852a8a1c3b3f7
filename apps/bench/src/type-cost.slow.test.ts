import { expect, test } from 'vitest';
import { check, costOf, sourceFor } from './type-cost.js';

// Rules pays 10,000 instantiations once, at its first list. A class's keys must be found among its members.
test.each([
  ['@kit/fluent', 1],
  ['@kit/sugar', 1],
  ['@kit/rules', 1.3],
  ['@kit/class', 5.2],
])("the type checker's work for %s is under %d times zod's", (flavour, times) => {
  expect(costOf(sourceFor(flavour))[0]).toBeLessThan(times * costOf(sourceFor('zod'))[0]);
});

test('one wrong field under satisfies gives an error of three lines, whose first reason names the field', () => {
  const [, errors] = check(`
    import * as k from '@kit/fluent';
    interface User { name: string; age: number }
    const User = k.object({ name: k.string(), age: k.string() });
    User satisfies k.Schema<User>;
    User satisfies k.Chain<User, unknown>;`);
  expect(errors).toHaveLength(2);
  for (const error of errors) {
    expect(error.split('\n')).toEqual([expect.any(String), expect.stringContaining(".age'"), expect.any(String)]);
    expect(error.length).toBeLessThan(320);
  }
});
