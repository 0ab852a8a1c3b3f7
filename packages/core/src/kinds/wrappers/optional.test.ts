import * as k from '@kit/fluent';
import { accepted, faults } from '@kit/testing';
import { expect, test } from 'vitest';

test('optional, nullable and nullish let through what they name', () => {
  const values = ['a', undefined, null, 0];
  expect(accepted(k.string().optional(), values)).toEqual(['a', undefined]);
  expect(accepted(k.string().nullable(), values)).toEqual(['a', null]);
  expect(accepted(k.string().nullish(), values)).toEqual(['a', undefined, null]);
});

test('an absent key stays absent, and an undefined one stays present', () => {
  const schema = k.object({ a: k.string().optional() });
  expect(schema.parse({})).toStrictEqual({});
  expect(schema.parse({ a: undefined })).toStrictEqual({ a: undefined });
});

test('a key may be absent exactly when its schema takes undefined', () => {
  const schema = k.object({ a: k.unknown(), b: k.string().or(k.undefined()), c: k.string().nullable() });
  expect(faults(schema, {})).toEqual(['c: required']);
});

test('an optional never forbids a key', () => {
  expect(accepted(k.object({ a: k.never().optional() }), [{}, { a: 1 }])).toEqual([{}]);
});
