import { coerce, defineCheck, SchemaError } from '@kit/core';
import * as s from '@kit/sugar';
import { accepted, faults, messagesOf } from '@kit/testing';
import { expect, test } from 'vitest';

test('operators apply from left to right', () => {
  const values = ['a', 'b', 1, -1, null];
  expect(accepted(s.isString().and(s.isEq('a')).or(s.isGte(0)), values)).toEqual(['a', 1]);
  expect(accepted(s.isString().and(s.isEq('a').or(s.isGte(0))), values)).toEqual(['a']);
  expect(accepted(s.isInt().xor(s.isGte(0)), [1, -1, 0.5, -0.5])).toEqual([-1, 0.5]);
  expect(accepted(s.isString().not(), values)).toEqual([1, -1, null]);
  expect(accepted(s.isGte(0).nullable().optional(), [...values, undefined])).toEqual([1, null, undefined]);
});

test('the functions of logic match the operators', () => {
  const [whole, positive] = [s.isInt(), s.isGt(0)];
  const values = [1, -1, 0.5, -0.5];
  expect(accepted(s.all([whole, positive]), values)).toEqual([1]);
  expect(accepted(s.any([whole, positive]), values)).toEqual([1, -1, 0.5]);
  expect(accepted(s.one([whole, positive]), values)).toEqual([-1, 0.5]);
  expect(accepted(s.none([whole, positive]), values)).toEqual([-0.5]);
  expect(accepted(s.not(s.optional(s.nullable(whole))), [1, null, undefined, 'a'])).toEqual(['a']);
});

test('and stops at the first failure', () => {
  const password = s.isString().and(s.hasLength(8)).and(s.matches(/\d/));
  expect([1, 'short', 'long enough'].map((input) => faults(password, input))).toEqual([
    ['invalid_type'],
    ['too_small'],
    ['invalid_format'],
  ]);
  expect(faults(s.each(s.isInt()).and(s.hasLength(2)), ['a'])).toEqual(['[0]: invalid_type']);
});

test('conversions are passed along', () => {
  const page = s.toInt().and(s.isGte(1));
  expect([page.parse('12'), page.parse(3), faults(page, '0'), faults(page, '1px')]).toEqual([
    12,
    3,
    ['too_small'],
    ['invalid_type'],
  ]);
  expect(s.trim().and(s.toLowerCase()).and(s.isEmail()).parse(' A@B.co ')).toBe('a@b.co');
  expect(
    s.tuple([s.toBool(), s.toNumber(), s.toDate(), s.toUpperCase()]).parse(['no', '1.5', '1970-01-01', 'a']),
  ).toEqual([false, 1.5, new Date(0), 'A']);
  expect(
    s
      .isString()
      .and(s.transform((text) => text.length))
      .and(s.isLt(3))
      .parse('ab'),
  ).toBe(2);
  expect(faults(s.trim(), 1)).toEqual(['invalid_type']);
});

test('a default goes before a test, or after an optional one', () => {
  const config = s.shape({ a: s.defaultTo(1).and(s.isInt()), b: s.isInt().optional().and(s.defaultTo(2)) });
  expect([config.parse({}), config.parse({ a: 3, b: 4 })]).toEqual([
    { a: 1, b: 2 },
    { a: 3, b: 4 },
  ]);
  expect(coerce(config).parse({ a: '5', b: '' })).toEqual({ a: 5, b: 2 });
  expect(s.defaultTo('x', { onNull: true }).parse(null)).toBe('x');
});

test('message rewords the expression so far', () => {
  const name = s
    .isString()
    .and(s.isNotEmpty())
    .message('Name it')
    .and(s.hasLength(0, 2, 'At most {max}'));
  expect([1, '', 'abc'].flatMap((input) => messagesOf(name, input))).toEqual(['Name it', 'Name it', 'At most 2']);
});

test('when tries its condition on the enclosing object', () => {
  const customer = s.shape({
    kind: s.isOneOf(['person', 'company']),
    vat: s.when(s.shape({ kind: s.isEq('company') }), { then: s.trim(), otherwise: s.isNull().optional() }),
    note: s.when((parent) => parent.kind === 'person', { then: s.isString() }),
  });
  expect(customer.parse({ kind: 'company', vat: ' 1 ', note: 2 })).toEqual({ kind: 'company', vat: '1', note: 2 });
  expect(
    faults(
      s.when(({ kind }) => kind === 1, { then: s.isInt() }),
      'no parent',
    ),
  ).toEqual([]);
  expect(faults(customer, { kind: 'company' })).toEqual(['vat: required']);
  expect(faults(customer, { kind: 'person', vat: '1' })).toEqual(['vat: invalid_type', 'note: required']);
});

test('a condition that is too deep ends the run', () => {
  const chain = s.shape({ next: s.lazy(() => chain).optional() });
  const loop = {};
  loop.next = loop;
  expect(faults(s.shape({ a: s.when(chain, {}) }), loop).map((fault) => fault.split(' ').at(-1))).toEqual(['too_deep']);
});

test('tests of your own', async () => {
  const even = defineCheck({ code: 'even', message: 'Odd', test: (n) => n % 2 === 0 });
  expect(faults(s.isInt().and(even()), 1)).toEqual(['even']);
  const same = s.validator(({ a, b }) => a === b, { on: ['a', 'b'], path: ['b'], message: 'Differs' });
  const form = s.shape({ name: s.isString(), a: s.isString(), b: s.isString() }).and(same);
  expect(faults(form, { a: '1', b: '2' })).toEqual(['name: required', 'b: custom']);
  const looked = [];
  const free = s.isEmail().and(s.validatorAsync(async (email) => looked.push(email) > 9, 'Taken'));
  const results = [await free.validateAsync('no'), await free.validateAsync('a@b.co')];
  expect([results.map(({ issues }) => issues[0].code), looked]).toEqual([['invalid_format', 'custom'], ['a@b.co']]);
  expect(() => free.parse('a@b.co')).toThrow(SchemaError);
});

test('shapes differ on unknown keys, and merge under and', () => {
  const fields = { a: s.isInt() };
  expect(s.shape(fields).parse({ a: 1, b: 2 })).toEqual({ a: 1 });
  expect(faults(s.strictShape(fields), { a: 1, b: 2 })).toEqual(['b: unknown_key']);
  expect(s.looseShape(fields, s.toInt()).parse({ a: 1, b: '2' })).toEqual({ a: 1, b: 2 });
  expect(
    s
      .strictShape(fields)
      .and(s.strictShape({ b: s.isInt() }))
      .parse({ a: 1, b: 2 }),
  ).toEqual({ a: 1, b: 2 });
  expect(faults(s.record(s.isLowerCase(), s.isInt()), { A: 1 })).toEqual(['A: invalid_key']);
});

test('an expression describes itself', () => {
  expect(String(s.shape({ name: s.isString().and(s.isNotEmpty()), age: s.isInt().optional() }))).toBe(
    '{ name: string (length >= 1), age?: integer }',
  );
});

test.each([s.isList(), s.isNotEmpty()])('coerce reads a list behind %s', (first) => {
  expect(coerce(s.shape({ ids: first.and(s.each(s.isInt())) })).parse(new URLSearchParams('ids=1'))).toEqual({
    ids: [1],
  });
});
