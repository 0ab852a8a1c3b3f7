import { defineCheck, SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { faults, issuesOf, messagesOf } from '@kit/testing';
import { expect, test } from 'vitest';

const divisible = defineCheck({
  code: 'divisible',
  message: '{name} must divide by {by}',
  test: (value, { by }) => value % by === 0,
});
const even = defineCheck({ code: 'even', message: 'Odd', test: (value) => value % 2 === 0 });

test('a check reports its code, params and filled template', () => {
  expect(issuesOf(k.object({ n: k.number().check(divisible({ by: 3 }), even()) }), { n: 1 })).toEqual([
    { code: 'divisible', path: ['n'], message: 'n must divide by 3', params: { by: 3 } },
    { code: 'even', path: ['n'], message: 'Odd', params: {} },
  ]);
  expect(faults(k.number().check(divisible({ by: 3 }), even()), 6)).toEqual([]);
});

test('messages replace its template, and the last argument replaces both', () => {
  const messages = { even: 'Impair' };
  expect(messagesOf(k.number().check(even()), 1, { messages })).toEqual(['Impair']);
  expect(messagesOf(k.number().check(even('Own'), divisible({ by: 3 }, 'By {by}')), 1, { messages })).toEqual([
    'Own',
    'By 3',
  ]);
  expect(faults(k.number().check(even({ code: 'own' })), 1)).toEqual(['own']);
});

test('forgetting to call the factory is a SchemaError', () => {
  expect(() => k.number().check(even)).toThrow(SchemaError);
});
