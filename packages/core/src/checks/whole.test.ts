import * as k from '@kit/fluent';
import { accepted } from '@kit/testing';
import { expect, test } from 'vitest';

test.each([
  ['int', [1, 2 ** 53]],
  ['safe', [1]],
  ['fractional', [1.5]],
])('%s', (method, passing) => {
  expect(accepted(k.anyNumber()[method](), [1, 1.5, 2 ** 53, Infinity, NaN])).toEqual(passing);
});
