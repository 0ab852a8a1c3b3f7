import * as k from '@kit/fluent';
import { accepted, faults, issuesOf } from '@kit/testing';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';

const date = new Date(0);
const map = new Map();
const VALUES = ['', '1', 0, 1.5, NaN, Infinity, 1n, true, false, null, undefined, date, new Date(NaN), map, [], {}];

test.each([
  ['string', k.string(), ['', '1']],
  ['number', k.number(), [0, 1.5]],
  ['anyNumber', k.anyNumber(), [0, 1.5, NaN, Infinity]],
  ['integer', k.integer(), [0]],
  ['bigint', k.bigint(), [1n]],
  ['boolean', k.boolean(), [true, false]],
  ['isTrue', k.boolean().isTrue(), [true]],
  ['isFalse', k.boolean().isFalse(), [false]],
  ['date', k.date(), [date]],
  ['null', k.null(), [null]],
  ['undefined', k.undefined(), [undefined]],
  ['unknown', k.unknown(), VALUES],
  ['never', k.never(), []],
  ['instanceOf', k.instanceOf(Map), [map]],
  ['custom', k.custom((value) => value === '1'), ['1']],
])('%s takes its own values, and passes them on as they are', (_, schema, values) => {
  expect(accepted(schema, VALUES)).toEqual(values);
  for (const value of values) expect(schema.parse(value)).toBe(value);
});

test.each([
  [1, 'number'],
  [NaN, 'NaN'],
  [null, 'null'],
  [[], 'array'],
  [date, 'date'],
  [new Date(NaN), 'invalid date'],
  [map, 'map'],
  [Symbol('secret'), 'symbol'],
  [() => 1, 'function'],
])('a wrong type is named: %s', (input, received) => {
  expect(issuesOf(k.string(), input)).toEqual([
    {
      code: 'invalid_type',
      path: [],
      message: `Expected string, received ${received}`,
      params: { expected: 'string', received },
    },
  ]);
});

test('undefined is `required`, except at the root', () => {
  expect(faults(k.string(), undefined)).toEqual(['invalid_type']);
  expect(faults(k.object({ a: k.string() }), { a: undefined })).toEqual(['a: required']);
  expect(faults(k.array(k.string()), [undefined])).toEqual(['[0]: required']);
});

test('a date may come from another realm, but not be an imitation', () => {
  expect(k.date().is(runInNewContext('new Date(0)'))).toBe(true);
  expect(faults(k.date(), { getTime: () => 0 })).toEqual(['invalid_type']);
  expect(k.date().is(Object.create(Date.prototype))).toBe(false);
});

test('boxed primitives are refused', () => {
  expect(accepted(k.union([k.string(), k.number(), k.boolean()]), ['a', 1, true].map(Object))).toEqual([]);
});
