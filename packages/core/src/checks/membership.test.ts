import * as k from '@kit/fluent';
import { accepted } from '@kit/testing';
import { expect, test } from 'vitest';

test('oneOf and notOneOf', () => {
  expect(accepted(k.string().oneOf(['a']), ['a', 'b'])).toEqual(['a']);
  expect(accepted(k.number().oneOf([1, 2]), [1, 3])).toEqual([1]);
  expect(accepted(k.string().notOneOf(['a']), ['a', 'b'])).toEqual(['b']);
  expect(k.string().trim().oneOf(['a']).or(k.null()).parse(' a')).toBe('a');
});

test('contains and excludes compare content', () => {
  const lists = [[], [{ a: [1] }], [{ a: [2] }]];
  expect(accepted(k.array(k.unknown()).contains({ a: [1] }), lists)).toEqual([lists[1]]);
  expect(accepted(k.array(k.unknown()).excludes({ a: [1] }), lists)).toEqual([lists[0], lists[2]]);
});
