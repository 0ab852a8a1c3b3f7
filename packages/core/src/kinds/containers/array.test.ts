import * as k from '@kit/fluent';
import { accepted, faults } from '@kit/testing';
import { expect, test } from 'vitest';

test('the output is a fresh array of the outputs', () => {
  const input = Object.freeze(['a']);
  expect(k.string().array().parse(input)).not.toBe(input);
  expect(k.array(k.string().toInt()).parse(['1', '2'])).toEqual([1, 2]);
});

test('array-likes are refused', () => {
  expect(accepted(k.array(k.unknown()), [{ length: 0 }, 'ab', new Set(), new Uint8Array(1)])).toEqual([]);
});

test('a hole is undefined', () => {
  const sparse = Object.assign([], { 1: 'a' });
  expect(faults(k.array(k.string()), sparse)).toEqual(['[0]: required']);
  expect(k.array(k.string().optional()).parse(sparse)).toStrictEqual([undefined, 'a']);
});

test('element is the schema of the items, also after checks', () => {
  const item = k.string();
  expect(k.array(item).min(1).describe('names').element).toBe(item);
});
