import { SchemaError } from '@kit/core';
import * as s from '@kit/sugar';
import { accepted, faults, messagesOf } from '@kit/testing';
import { expect, test } from 'vitest';

const [date, set, map, promise, symbol] = [new Date(5), new Set([1]), new Map(), Promise.resolve(), Symbol()];
const VALUES = [
  '',
  'a',
  1,
  1.5,
  NaN,
  2n,
  true,
  null,
  undefined,
  [],
  [1],
  { a: 1 },
  date,
  set,
  map,
  promise,
  symbol,
  Date,
];

test.each([
  ['isString', s.isString(), ['', 'a']],
  ['isNumber', s.isNumber(), [1, 1.5]],
  ['isInt', s.isInt(), [1]],
  ['isBigInt', s.isBigInt(), [2n]],
  ['isBool', s.isBool(), [true]],
  ['isDate', s.isDate(), [date]],
  ['isNull', s.isNull(), [null]],
  ['isList', s.isList(), [[], [1]]],
  ['isObject', s.isObject(), [{ a: 1 }, date, set, map, promise]],
  ['isSet', s.isSet(), [set]],
  ['isMap', s.isMap(), [map]],
  ['isFunction', s.isFunction(), [Date]],
  ['isSymbol', s.isSymbol(), [symbol]],
  ['isPromise', s.isPromise(), [promise]],
  ['isIterable', s.isIterable(), ['', 'a', [], [1], set, map]],
  ['isInstance', s.isInstance(Date), [date]],
  ['isEnum', s.isEnum({ A: 1, 1: 'A', B: 'a' }), ['a', 1]],
  ['isPresent', s.isPresent().not(), [null, undefined]],
  ['isUnknown', s.isUnknown(), VALUES],
  ['isEq', s.isEq(NaN), [NaN]],
  ['isDeepEq', s.isDeepEq({ a: 1 }), [{ a: 1 }]],
  ['isGt', s.isGt(1), [1.5]],
  ['isGte', s.isGte(2n), [2n]],
  ['isLt', s.isLt('now'), [date]],
  ['isLte', s.isLte(1), [1]],
  ['isInRange', s.isInRange(new Date(5), new Date(5)), [date]],
  ['isMultipleOf', s.isMultipleOf(0.3), [1.5]],
  ['isEmpty', s.isEmpty(), ['', [], map]],
  ['isNotEmpty', s.isNotEmpty(), ['a', [1], { a: 1 }, set]],
  ['hasLength', s.hasLength(1, 1), ['a', [1], { a: 1 }, set]],
  ['length', s.length(s.isEq(0)), ['', [], map]],
  ['contains', s.contains(1), [[1], set]],
  ['contains text', s.contains('a'), ['a']],
  ['hasKey', s.hasKey('a'), [{ a: 1 }]],
  ['hasKey of an inherited name', s.hasKey('toString'), []],
  ['isUnique', s.isUnique(), [[], [1]]],
  ['matches', s.matches(/^/), ['', 'a']],
])('%s implies its type', (_, schema, expected) => {
  expect(accepted(schema, VALUES)).toEqual(expected);
});

test.each([
  ['isLowerCase', 'é1', 'É'],
  ['isUpperCase', 'É1', 'é'],
  ['isIntString', '-12', '1.0'],
  ['isNumString', '-1.5e3', '1px'],
  ['isEmail', 'a@b.co', 'a@b'],
  ['isUrl', 'https://a.example', 'a.example'],
  ['isUri', 'urn:a:b', '/a'],
  ['isHostname', 'a.example', '-a'],
  ['isUuid', '123e4567-e89b-12d3-a456-426614174000', '123e4567'],
  ['isUlid', '01ARZ3NDEKTSV4RRFFQ69G5FAV', 'U'],
  ['isCuid', 'cjld2cjxh0000qzrmn831i7rn', 'c'],
  ['isCuid2', 'tz4a98xxat96iws9zmbrgj3a', '1a'],
  ['isNanoid', 'V1StGXR8_Z5jdHi6B-myT', 'V1'],
  ['isJwt', 'eyJhbGciOiJub25lIn0.e30.', 'a.b.c'],
  ['isBase64', 'YQ==', 'YQ'],
  ['isHex', 'fF0', 'g'],
  ['isHexColor', '#f80', 'f80'],
  ['isIp', '::1', '1'],
  ['isIpv4', '10.0.0.1', '::1'],
  ['isIpv6', '::1', '10.0.0.1'],
  ['isCidr', '10.0.0.0/8', '10.0.0.0'],
  ['isMac', '00:11:22:33:44:55', '00:11'],
  ['isCreditCard', '4242424242424242', '4242424242424241'],
  ['isE164', '+14155550100', '4155550100'],
  ['isIsoDate', '2024-02-29', '2023-02-29'],
  ['isIsoTime', '09:30', '25:00'],
  ['isIsoDateTime', '2030-01-31T09:30:00Z', '2030-01-31'],
  ['isIsoDuration', 'P1D', 'P'],
])('%s takes %s', (name, good, bad) => {
  expect([good, bad, 1].map((input) => faults(s[name](), input))).toEqual([[], ['invalid_format'], ['invalid_type']]);
  expect([bad, 1].flatMap((input) => messagesOf(s[name]('Own'), input))).toEqual(['Own', 'Own']);
});

test('a size is reported in the terms of the value', () => {
  expect(['😀', [1], new Set([1]), { a: 1 }, 1].flatMap((input) => messagesOf(s.hasLength(2), input))).toEqual([
    'Expected at least 2 characters',
    'Expected at least 2 items',
    'Expected at least 2 items',
    'Expected at least 2 keys',
    'Expected string, array, set, map or object, received number',
  ]);
  expect(messagesOf(s.shape({ a: s.length(s.isGt(1)) }), { a: '😀' })).toEqual(['Length: expected more than 1']);
});

test('a senseless predicate is refused when built', () => {
  for (const build of [() => s.isInRange(2, 1), () => s.isInRange(1, 2n), () => s.hasLength(3, 2), () => s.isGt('a')])
    expect(build).toThrow(SchemaError);
});
