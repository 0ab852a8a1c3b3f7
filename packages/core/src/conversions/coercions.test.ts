import { coerce } from '@kit/core';
import * as k from '@kit/fluent';
import { accepted, faults, messagesOf } from '@kit/testing';
import { expect, test } from 'vitest';

test.each([
  ['string', ['', ' a', 1.5, 2n, false], ['', ' a', '1.5', '2', 'false'], [null, undefined, NaN, {}, ['a']]],
  ['number', [' 1.5 ', 2], [1.5, 2], ['', '12px', '9007199254740993', true, null, NaN, []]],
  ['integer', ['-3', 4], [-3, 4], ['1.5', 1.5, '']],
  ['bigint', ['9007199254740993', 1n], [9007199254740993n, 1n], ['1.5', '', 1]],
  ['boolean', ['false', 'on', true], [false, true, true], ['', 'maybe', 1, null]],
  [
    'date',
    ['1970-01-02', 5, new Date(7)],
    [new Date(864e5), new Date(5), new Date(7)],
    ['2030-02-30', 1e20, 0.5, null],
  ],
])('coerce.%s', (type, inputs, outputs, refused) => {
  expect(inputs.map(k.coerce[type]().parse)).toEqual(outputs);
  expect(accepted(k.coerce[type](), refused)).toEqual([]);
});

test('checks see the converted value, and wait for it', () => {
  const port = k.coerce.integer('Not a port').min(1).max(65535);
  expect(['80', '0'].map((text) => faults(port, text))).toEqual([[], ['too_small']]);
  expect(messagesOf(port, 'x')).toEqual(['Not a port']);
});

test('blank text is an absent value', () => {
  const n = k.coerce.number().min(1);
  expect(faults(k.object({ n }), { n: ' ' })).toEqual(['n: required']);
  const wrapped = [
    n.optional(),
    n.nullable(),
    n.nullish(),
    n.optional().nullable(),
    n.default(3),
    n.nullable().default(3),
  ];
  expect(wrapped.map((schema) => schema.parse(''))).toEqual([undefined, null, undefined, undefined, 3, 3]);
  expect(k.coerce.string().default('a').parse('')).toBe('');
  expect(coerce(k.object({ n: n.default(3) })).parse(new URLSearchParams('n='))).toEqual({ n: 3 });
});
