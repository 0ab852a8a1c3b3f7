import { SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { accepted, issuesOf, messagesOf } from '@kit/testing';
import { expect, test } from 'vitest';

test('a literal compares without conversion', () => {
  expect(accepted(k.literal(1), [1, '1', true, 1n])).toEqual([1]);
  expect(accepted(k.literal(NaN), [NaN, 0])).toEqual([NaN]);
  expect(accepted(k.literal(null), [null, undefined])).toEqual([null]);
});

test('a miss lists the choices, and a near miss gets a suggestion', () => {
  const colour = k.enum(['red', 'green']);
  expect(issuesOf(colour, 'gren')).toMatchObject([
    { code: 'invalid_value', params: { choices: ['red', 'green'], suggestion: 'green' } },
  ]);
  expect(issuesOf(colour, 'RED')[0].params.suggestion).toBe('red');
  expect(messagesOf(colour, 'blue')).toEqual(['Expected "red" or "green", received string']);
});

test('a long list is cut short in the message only', () => {
  const values = Array.from({ length: 50 }, (_, index) => index);
  expect(accepted(k.enum(values), [0, 49, 50, '1'])).toEqual([0, 49]);
  expect(issuesOf(k.enum(values), 50)).toMatchObject([
    { message: expect.stringContaining('41 others'), params: { choices: values } },
  ]);
});

test('a TypeScript enum gives its values, not its names', () => {
  enum Level {
    Low,
    High,
    Off = 'off',
  }
  expect(k.enum(Level).values).toEqual([0, 1, 'off']);
  expect(accepted(k.enum(Level), [0, 'Low', 'off', 'Off', 2])).toEqual([0, 'off']);
});

test('the list is copied, and may not be empty', () => {
  const values = ['a'];
  const schema = k.enum(values);
  values.push('b');
  schema.values.push('b');
  expect(schema.is('b')).toBe(false);
  expect(() => k.enum([])).toThrow(SchemaError);
});

test('a misspelling gets the same suggestion each time, however many others there have been', () => {
  const schema = k.enum(['shipped', 'packed']);
  const texts = [...'abcdefghijklmnopqrstuvwxyz'].flatMap((letter) => [`shipped${letter}`, `packed${letter}`, letter]);
  const suggested = texts.map((text) => (text.length > 1 ? text.slice(0, -1) : undefined));
  for (let round = 0; round < 2; round++)
    expect(texts.map((text) => schema.validate(text).issues[0].params.suggestion)).toEqual(suggested);
});
