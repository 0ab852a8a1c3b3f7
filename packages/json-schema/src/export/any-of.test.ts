import * as k from '@kit/fluent';
import { expect, test } from 'vitest';
import { fromJsonSchema, toJsonSchema } from '../index.js';

const branches = [
  k.object({ x: k.object({ a: k.string() }) }),
  k.object({ x: k.object({ b: k.number() }), y: k.null() }),
];

test('anyOf takes what a union takes', () => {
  expect(toJsonSchema(k.anyOf(branches), { io: 'input' })).toEqual(toJsonSchema(k.union(branches), { io: 'input' }));
});

test('its output may have the keys of several branches', () => {
  const schema = k.anyOf(branches);
  const output = fromJsonSchema(toJsonSchema(schema, { io: 'output' }));
  expect([output.is(schema.parse({ x: { a: '', b: 1 }, y: null })), output.is({ x: {} })]).toEqual([true, false]);
});
