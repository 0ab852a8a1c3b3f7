import * as k from '@kit/fluent';
import { faults, issuesOf } from '@kit/testing';
import { expect, test } from 'vitest';

const list = () => k.array(k.unknown()).unique();

class Sealed {
  #value;
  constructor(value) {
    this.#value = value;
  }
  get value() {
    return this.#value;
  }
}

test.each([
  [1, 1],
  [NaN, NaN],
  [0, -0],
  [
    { a: 1, b: [2] },
    { b: [2], a: 1 },
  ],
  [new Date(1), new Date(1)],
  [new Set([1, 2]), new Set([2, 1])],
  [{}, {}],
])('%o repeats %o', (a, b) => {
  expect(issuesOf(list(), [a, 'other', b])).toMatchObject([{ code: 'not_unique', params: { index: 2, first: 0 } }]);
});

test.each([
  [1, '1'],
  [1, 1n],
  [
    [1, 2],
    [2, 1],
  ],
  [[], {}],
  [{ a: undefined }, {}],
  [['a,b'], ['a', 'b']],
  [new Map([[1, 2]]), new Map([[2, 1]])],
  [new Sealed(1), new Sealed(2)],
])('%o differs from %o', (a, b) => {
  expect(faults(list(), [a, b])).toEqual([]);
});

test('outputs are compared, or what `by` gives', () => {
  expect(faults(k.array(k.string().trim()).unique(), ['a', ' a'])).toEqual(['not_unique']);
  const byId = k.array(k.object({ id: k.number(), n: k.number() })).unique({ by: (item) => item.id });
  expect(
    faults(byId, [
      { id: 1, n: 1 },
      { id: 1, n: 2 },
    ]),
  ).toEqual(['not_unique']);
  expect(faults(byId, [null, null])).toEqual(['[0]: invalid_type', '[1]: invalid_type']);
});

test('a repeat is reported beside the issues of other items', () => {
  expect(faults(k.array(k.string()).unique(), ['a', 1, 'a'])).toEqual(['[1]: invalid_type', 'not_unique']);
});

test.each([
  ['a conversion', k.string().toInt()],
  ['a transform', k.string().transform((_, ctx) => ctx.addIssue('No'))],
])('different items that fail %s are no repeats', (_, item) => {
  expect(issuesOf(k.array(item).unique(), ['a', 'b']).map(({ path }) => path)).toEqual([[0], [1]]);
});

test('each item is read once, so the work is linear', () => {
  let reads = 0;
  const items = Array.from({ length: 5000 }, (_, id) => ({
    get id() {
      reads++;
      return id;
    },
  }));
  expect(list().validate(items).ok).toBe(true);
  expect(reads).toBe(5000);
});

test('an item that contains itself is too deep', () => {
  const cycle = [];
  cycle.push(cycle);
  expect(faults(list(), [cycle, [cycle]])).toEqual(['too_deep']);
});
