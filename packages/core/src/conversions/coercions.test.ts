import { coerce } from '@kit/core';
import * as k from '@kit/fluent';
import { accepted, faults, messagesOf } from '@kit/testing';
import { describe, expect, test } from 'vitest';

test.each([
  ['string', ['', ' a', 1.5, 2n, false], ['', ' a', '1.5', '2', 'false'], [null, undefined, NaN, {}, ['a']]],
  ['number', [' 1.5 ', 2, 1n], [1.5, 2, 1], ['', '12px', '9007199254740993', 9007199254740993n, true, null, NaN, []]],
  ['integer', ['-3', 4], [-3, 4], ['1.5', 1.5, '']],
  ['bigint', ['9007199254740993', 1n, 1], [9007199254740993n, 1n, 1n], ['1.5', '', 1.5, 2 ** 60]],
  ['boolean', ['false', 'on', true, 0, 1], [false, true, true, false, true], ['', 'maybe', 2, null]],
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

describe.each([
  ['k.coerce', k.coerce.number(), k.coerce.date()],
  ['coerce', coerce(k.number()), coerce(k.date())],
  ['a conversion', k.string().toNumber(), k.string().toDate()],
])('%s', (_, number, date) => {
  test('rounds far decimals, and no whole number', () => {
    const texts = ['0.10000000000000001', '2.6749999999999998', '0.33333333333333333333', '1099511627776.1001'];
    expect(texts.map(number.parse)).toEqual([0.1, 2.675, 1 / 3, 1099511627776.1]);
    expect(accepted(number, ['9007199254740993', '1.00000000000000000001', '1234567890123456.78', '1e-400'])).toEqual(
      [],
    );
  });

  test.each([
    '2024-01-31 10:00:00',
    '2024-01-31 10:00:00.000000+00',
    '2024-01-31T10:00:00+0000',
    '2024-01-31 15:30:00 +05:30',
    '2024-01-31 10:00 UTC',
    'Wed, 31 Jan 2024 10:00:00 GMT',
    '31 Jan 2024 02:00:00 -0800',
  ])('reads %s', (text) => {
    expect(date.parse(text)).toEqual(new Date('2024-01-31T10:00:00Z'));
  });

  test.each([
    '01/02/2024',
    'Thu, 31 Jan 2024 10:00:00 GMT',
    '30 Feb 2024 10:00:00 GMT',
    '31 Anf 2024 10:00:00 GMT',
    '2024-01-31 10:00 EST',
  ])('refuses %s with an example', (text) => {
    expect(messagesOf(date, text)).toEqual(['Expected a date such as 2030-01-31']);
  });
});
