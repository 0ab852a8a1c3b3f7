import { SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { accepted, faults, issuesOf } from '@kit/testing';
import { expect, test } from 'vitest';

test('length counts code points', () => {
  const texts = ['', 'a', '😀', '\ud800', 'ab', '😀😀', 'a😀b'];
  expect(accepted(k.string().max(1), texts)).toEqual(['', 'a', '😀', '\ud800']);
  expect(accepted(k.string().min(2), texts)).toEqual(['ab', '😀😀', 'a😀b']);
  expect(accepted(k.string().length(2), texts)).toEqual(['ab', '😀😀']);
  expect(accepted(k.string().nonEmpty(), ['', ' '])).toEqual([' ']);
});

test.each([
  ['string', k.string().min(1).max(2), (keys) => keys.join('')],
  ['array', k.array(k.string()).nonEmpty().max(2), (keys) => keys],
  ['collection', k.set(k.string()).min(1).max(2), (keys) => new Set(keys)],
  ['collection', k.map(k.string(), k.number()).min(1).max(2), (keys) => new Map(keys.map((key) => [key, 1]))],
  ['object', k.object({}).loose().minKeys(1).maxKeys(2), (keys) => Object.fromEntries(keys.map((key) => [key, 1]))],
])('the bounds of a %s are inclusive', (type, schema, make) => {
  expect(['', 'a', 'ab', 'abc'].map((keys) => issuesOf(schema, make([...keys])))).toMatchObject([
    [{ code: 'too_small', params: { type, min: 1 } }],
    [],
    [],
    [{ code: 'too_big', params: { type, max: 2 } }],
  ]);
});

test('size is reported beside the issues of the items', () => {
  expect(faults(k.array(k.string()).length(2), [1])).toEqual(['[0]: invalid_type', 'too_small']);
});

test('a senseless length is a SchemaError', () => {
  for (const count of [-1, 1.5, NaN, '1']) expect(() => k.string().min(count)).toThrow(SchemaError);
  expect(() => k.string().min(3).max(2)).toThrow(SchemaError);
});
