import * as k from '@kit/fluent';
import { accepted, anyValue, nearly, Random, TEXTS } from '@kit/testing';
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

test('a glance at small values agrees with the comparison of large ones', () => {
  const random = new Random(1);
  const padding = Array(300).fill(0);
  const make = (depth) => {
    if (!depth) return anyValue(random);
    const items = random.list(0, 3, () => make(random.below(depth)));
    return random.oneIn(2) ? items : Object.fromEntries(items.map((item) => [random.pick(TEXTS), item]));
  };
  const verdicts = new Set();
  for (let round = 0; round < 500; round++) {
    const value = make(3);
    const other = random.oneIn(2) ? structuredClone(value) : nearly(value, random);
    const contains = (...more) =>
      k
        .array(k.unknown())
        .contains([value, ...more])
        .is([[other, ...more]]);
    verdicts.add(contains());
    expect(contains()).toBe(contains(...padding));
  }
  expect(verdicts.size).toBe(2);
});

test('an object that only inherits its keys is not the empty object', () => {
  expect(accepted(k.array(k.unknown()).contains({}), [[{}], [Object.create({ admin: true })]])).toHaveLength(1);
});
