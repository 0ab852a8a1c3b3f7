import * as k from '@kit/fluent';
import { faults } from '@kit/testing';
import { expect, test } from 'vitest';

const Pair = k.tuple([k.string(), k.number()]);

test('each position has its own schema', () => {
  expect(Pair.parse(['a', 1])).toEqual(['a', 1]);
  expect(faults(Pair, [1, 'a'])).toEqual(['[0]: invalid_type', '[1]: invalid_type']);
  expect(faults(Pair, ['a'])).toEqual(['[1]: required']);
  expect(faults(Pair, ['a', 1, 2])).toEqual(['too_big']);
  expect(faults(Pair, { 0: 'a', 1: 1, length: 2 })).toEqual(['invalid_type']);
});

test('absent items at the end stay absent, unless they have a default', () => {
  expect(k.tuple([k.string(), k.number().optional()]).parse(['a'])).toStrictEqual(['a']);
  expect(k.tuple([k.string(), k.number().default(1)]).parse(['a'])).toStrictEqual(['a', 1]);
});

test('rest takes any further items', () => {
  expect(Pair.rest(k.boolean()).parse(['a', 1, true, false])).toEqual(['a', 1, true, false]);
  expect(faults(Pair.rest(k.boolean()), ['a', 1, true, 0])).toEqual(['[3]: invalid_type']);
});
