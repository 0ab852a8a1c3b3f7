import * as k from '@kit/fluent';
import * as r from '@kit/rules';
import * as s from '@kit/sugar';
import { faults } from '@kit/testing';
import { expect, test } from 'vitest';

test.each([
  k.iterable(k.integer()).max(2),
  s.itemsOf(s.isInt()).and(s.hasLength(0, 2)),
  r.iterable(r.integer(), [r.maxLength(2)]),
])('%s reads any iterable but a string', (schema) => {
  expect(schema.parse(new Set([1, 2]).values())).toEqual([1, 2]);
  expect(['12', new Set([1, 'a']), [1, 2, 3]].map((input) => faults(schema, input))).toEqual([
    ['invalid_type'],
    ['[1]: invalid_type'],
    ['too_big'],
  ]);
});
