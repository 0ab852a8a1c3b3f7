import { SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { accepted, issuesOf } from '@kit/testing';
import { expect, test } from 'vitest';

test.each([
  ['min', [0, 1]],
  ['max', [-1, 0]],
  ['gt', [1]],
  ['lt', [-1]],
])('%s compares numbers and bigints', (method, passing) => {
  expect(accepted(k.anyNumber()[method](0), [-1, 0, 1, NaN])).toEqual(passing);
  expect(accepted(k.bigint()[method](0n), [-1n, 0n, 1n])).toEqual(passing.map(BigInt));
});

test.each([
  ['positive', [1]],
  ['negative', [-1]],
  ['nonNegative', [-0, 1]],
  ['nonPositive', [-1, -0]],
])('%s', (method, passing) => {
  expect(accepted(k.number()[method](), [-1, -0, 1])).toEqual(passing);
});

test('the issue has the bound', () => {
  expect(issuesOf(k.number().gt(5), 5)).toEqual([
    {
      code: 'too_small',
      path: [],
      message: 'Expected more than 5',
      params: { type: 'number', min: 5, exclusive: true },
    },
  ]);
});

test('bounds that leave no room are a SchemaError', () => {
  expect(() => k.number().min(2).max(1)).toThrow(SchemaError);
  expect(() => k.number().gt(1).max(1)).toThrow(SchemaError);
  expect(() => k.number().min(NaN)).toThrow(SchemaError);
  expect(k.number().min(1).max(1).is(1)).toBe(true);
});
