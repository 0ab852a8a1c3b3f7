import { SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { accepted, faults } from '@kit/testing';
import { expect, test } from 'vitest';

test.each([
  [19.99, 0.01, true],
  [2.5e-7, 1e-7, false],
  [3e-7, 1e-7, true],
  [0.3, 0.1, true],
  [0.1 + 0.2, 0.1, false],
  [-4.5, 1.5, true],
  [0, 7, true],
  [10, 3, false],
  [1e308, 0.5, true],
  [1e21, 7, false],
  [1e-30, 1e-31, true],
  [5e-324, 1, false],
  [Infinity, 1, false],
  [NaN, 1, false],
])('%d is a multiple of %d: %s', (value, step, valid) => {
  expect(faults(k.anyNumber().multipleOf(step), value)).toEqual(valid ? [] : ['not_multiple_of']);
});

test('every price in cents is a multiple of 0.01, and none in between', () => {
  const price = k.number().multipleOf(0.01);
  const mills = Array.from({ length: 20_000 }, (_, index) => index);
  expect(mills.filter((count) => price.is(Number(`${count}e-3`)) !== (count % 10 === 0))).toEqual([]);
});

test('bigints work, and a step must be positive', () => {
  expect(accepted(k.bigint().multipleOf(3n), [9n, 10n])).toEqual([9n]);
  for (const step of [0, -1, NaN, Infinity]) expect(() => k.number().multipleOf(step)).toThrow(SchemaError);
});
