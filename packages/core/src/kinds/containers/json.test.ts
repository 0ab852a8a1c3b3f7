import { coerce } from '@kit/core';
import * as k from '@kit/fluent';
import { accepted, faults } from '@kit/testing';
import { expect, test } from 'vitest';

test('json takes what JSON can hold, and copies it', () => {
  const value = { a: [1, 'b', true, null, {}] };
  expect(k.json().parse(value)).toEqual(value);
  expect(k.json().parse(value).a).not.toBe(value.a);
  expect(accepted(k.json(), [undefined, NaN, 1n, new Date(), new Map(), () => 1, [undefined]])).toEqual([]);
  expect(faults(k.json(), { a: [{ b: Infinity }] })).toEqual(['a[0].b: invalid_type']);
  expect(String(k.object({ a: k.json() }))).toBe('{ a: json }');
});

test('data that contains itself is too deep', () => {
  const loop = [];
  loop.push(loop);
  expect(k.json().validate(loop).issues).toMatchObject([{ code: 'too_deep' }]);
  expect([[[1]], [[[1]]]].map((input) => k.json().validate(input, { maxDepth: 2 }).ok)).toEqual([true, false]);
});

test('coerce leaves its text as text', () => {
  expect(coerce(k.object({ a: k.json() })).parse({ a: ['1', ''] })).toEqual({ a: ['1', ''] });
});

test('its param `expected` names it as json', () => {
  expect(k.json().validate(1n).issues[0].params.expected).toContain('Array<json> or Record<string, json>');
});
