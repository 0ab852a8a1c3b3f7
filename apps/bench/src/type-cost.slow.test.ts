import { expect, test } from 'vitest';
import { check, costOf, sourceFor } from './type-cost.js';

test('the type checker does less work for each flavour than for zod', () => {
  const [zod] = costOf(sourceFor('zod'));
  for (const flavour of ['@kit/fluent', '@kit/sugar', '@kit/rules', '@kit/class'])
    expect.soft(costOf(sourceFor(flavour))[0], flavour).toBeLessThan(zod);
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
