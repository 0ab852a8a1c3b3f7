import * as k from '@kit/fluent';
import { faults } from '@kit/testing';
import { expect, test } from 'vitest';

test('a set gives a fresh set, and paths hold positions', () => {
  const input = new Set(['a']);
  expect(k.set(k.string()).parse(input)).toEqual(input);
  expect(k.set(k.string()).parse(input)).not.toBe(input);
  expect(faults(k.set(k.string()), new Set(['a', 1]))).toEqual(['[1]: invalid_type']);
  expect(faults(k.set(k.string()), ['a'])).toEqual(['invalid_type']);
});

test('size is that of the output', () => {
  expect(faults(k.set(k.string().trim()).min(2), new Set(['a', ' a']))).toEqual(['too_small']);
});
