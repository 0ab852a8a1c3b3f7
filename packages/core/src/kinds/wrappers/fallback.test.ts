import * as k from '@kit/fluent';
import { faults } from '@kit/testing';
import { expect, test } from 'vitest';

test('a fallback stands in for any invalid input', () => {
  expect([5, -1, 'a', undefined].map(k.number().min(0).fallback(0).parse)).toEqual([5, 0, 0, 0]);
  expect(
    k
      .number()
      .fallback(() => 2)
      .parse(''),
  ).toBe(2);
});

test('it is fresh each time, and hides only its own issues', () => {
  const list = k.array(k.string()).fallback([]);
  expect(list.parse(1)).not.toBe(list.parse(1));
  expect(faults(k.object({ a: k.string(), list, b: k.string() }), {})).toEqual(['a: required', 'b: required']);
});

test('what comes before a callback is read once, and only up to its first failure', () => {
  const subject = k.object({ a: k.string(), b: k.string() }).transform(({ b }) => b);
  for (const schema of [subject.fallback('other'), subject.or(k.object({}).transform(() => 'other'))]) {
    let reads = 0;
    const input = (a) => Object.defineProperty({ a }, 'b', { get: () => `read ${++reads}` });
    expect([schema.parse(input(1)), schema.parse(input('')), reads]).toEqual(['other', 'read 1', 1]);
  }
});
