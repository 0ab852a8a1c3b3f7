import { coerce } from '@kit/core';
import * as k from '@kit/fluent';
import { faults, messagesOf } from '@kit/testing';
import { expect, test } from 'vitest';

const n = k.number();

test.each([
  ['object', k.object({ a: n }, 'Own'), { a: '' }],
  ['edited object', k.object({ b: n }, 'Own').strict().extend({ a: n }).omit(['b']), { a: '' }],
  ['array', k.array(n, 'Own').min(1), ['']],
  ['tuple', k.tuple([], 'Own').rest(n), ['']],
  ['record', k.record(k.string(), n, 'Own'), { a: '' }],
  ['map', k.map(k.string(), n, 'Own'), new Map([['a', '']])],
  ['set', k.set(n, 'Own'), new Set([''])],
])('the message is for the absence or wrong type of the %s itself', async (_, schema, badChild) => {
  expect([undefined, 1].flatMap((input) => messagesOf(schema, input))).toEqual(['Own', 'Own']);
  expect(faults(k.object({ a: schema }), {})).toEqual(['a: required']);
  expect(messagesOf(schema, badChild)).toEqual(['Expected number, received string']);
  expect((await schema.refine(async () => true).validateAsync(1)).issues).toMatchObject([{ message: 'Own' }]);
});

test('the container works as it did', () => {
  expect(coerce(k.object({ a: k.array(n, 'Own') }, { code: 'own' })).parse({ a: '1' })).toEqual({ a: [1] });
  expect(messagesOf([n].map(k.array)[0], 1)).toEqual(['Expected array, received number']);
});
