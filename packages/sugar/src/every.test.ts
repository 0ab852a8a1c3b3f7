import { defineCheck, encoder, inspect, SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import * as s from '@kit/sugar';
import { faults, messagesOf } from '@kit/testing';
import { expect, test } from 'vitest';

const [long, digit, upper] = [s.hasLength(8), s.matches(/\d/), s.matches(/[A-Z]/)];

test.each([
  [[long, digit, upper]],
  [[digit, long, upper]],
  [[s.isString(), long, digit, upper]],
  [[long.message('Longer'), digit.message('Digit'), upper]],
  [[digit.or(s.contains('!')), long, upper]],
  [[s.trim(), long, digit, upper]],
])('every reports each failure, and a wrong type once (%#)', (tests) => {
  const password = s.every(tests);
  expect(faults(password, 'abc')).toHaveLength(3);
  expect(faults(password, 'abc1')).toHaveLength(2);
  expect(password.parse('Abcdefg1')).toBe('Abcdefg1');
  expect(faults(password, 5)).toEqual(['invalid_type']);
  expect(faults(s.shape({ password }), {})).toEqual(['password: required']);
});

test('every is described and encoded as the chain of the same checks', () => {
  const password = s.every([long, digit]);
  expect(inspect(password)).toEqual(inspect(k.string().min(8).regex(/\d/)));
  expect(encoder(password).parse('abcdefg1')).toBe('abcdefg1');
});

test('every takes negations, checks and tests of your own, in order', () => {
  const plain = defineCheck({ code: 'plain', message: 'Plain', test: (text: string) => !text.includes('x') });
  const tests = [s.not(s.contains('x'), 'No x'), s.validator(() => false, 'Mine'), plain(), s.startsWith('a', 'A')];
  expect(messagesOf(s.every(tests), 'x')).toEqual(['No x', 'Mine', 'Plain', 'A']);
  expect(messagesOf(s.every(tests.slice(1, 3)), 'x')).toEqual(['Mine', 'Plain']);
  expect(faults(s.every([long, s.contains('a')]), 5)).toEqual(['invalid_type']);
  expect(faults(s.every([long, s.contains('a')]), ['b'])).toHaveLength(2);
});

test('a validator in every gets only what the first item lets through', () => {
  const never = s.validator(expect.unreachable);
  for (const first of [s.isString(), long, digit, s.isOneOf(['a']), digit.or(upper), s.shape({})])
    expect(faults(s.every([first, never]), null)).toHaveLength(1);
});

test('every judges the output of a first item that builds one, and refuses a later one', () => {
  const list = s.every([s.each(s.toInt()), s.hasLength(3), s.isUnique()]);
  expect(list.parse(['1', 2, 3])).toEqual([1, 2, 3]);
  expect(faults(list, ['1', 1])).toHaveLength(2);
  expect(() => s.every([long, s.trim()])).toThrow(/Only the first item/);
  expect(() => s.every([])).toThrow(SchemaError);
});

test('every waits for an async test', async () => {
  const free = s.every([s.isString(), long, s.validator(async (name) => name !== 'administrator')]);
  expect((await free.validateAsync('administrator')).ok).toBe(false);
  expect(await free.parseAsync('somebody')).toBe('somebody');
});

test('a length from 0 is described as a maximum alone', () => {
  expect(inspect(s.every([s.isString(), s.hasLength(0, 3)]))).toEqual(inspect(k.string().max(3)));
});
