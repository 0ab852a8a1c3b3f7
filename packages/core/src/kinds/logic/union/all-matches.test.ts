import { encoder, inspect } from '@kit/core';
import * as k from '@kit/fluent';
import { expect, test, vi } from 'vitest';

const A = k.object({ a: k.string() });
const B = k.object({ b: k.number() });
const Either = k.anyOf([A, B]);

test('keeps the keys of each branch that matches, and of no other', () => {
  expect(Either.parse({ a: 'x', b: 1, c: 2 })).toStrictEqual({ a: 'x', b: 1 });
  expect(Either.parse({ a: 'x', b: 'no' })).toStrictEqual({ a: 'x' });
  expect(Either.parse({ a: 1, b: 1 })).toStrictEqual({ b: 1 });
});

test.each([{}, { a: 1 }, { b: 'x', c: 1 }, null, []])('reports %j as a union does', (input) => {
  expect(Either.validate(input)).toEqual(k.union([A, B]).validate(input));
  expect(Either.is(input)).toBe(false);
});

test.each([
  ['an object', (item) => k.object({ x: item }), (x) => ({ x })],
  ['an array', (item) => k.array(item), (x) => [x]],
  ['a tuple', (item) => k.tuple([item]), (x) => [x]],
  ['a record', (item) => k.record(k.string(), item), (x) => ({ x })],
  ['a set', (item) => k.set(item), (x) => new Set([x])],
  ['a map', (item) => k.map(k.string(), item), (x) => new Map([['x', x]])],
])('merges inside %s', (_, hold, wrap) => {
  expect(k.anyOf([hold(A), hold(B)]).parse(wrap({ a: 'x', b: 1, c: 2 }))).toStrictEqual(wrap({ a: 'x', b: 1 }));
});

test('a part that one branch passes on stays whole, and unchanged', () => {
  const x = Object.freeze({ a: 'x', c: 2 });
  const branches = [k.object({ x: A }), k.object({ x: k.unknown() })];
  expect(k.anyOf(branches).parse({ x })).toStrictEqual({ x });
  expect(k.anyOf(branches.toReversed()).parse({ x }).x).toBe(x);
});

test('the first match decides each value, an instance and whether the output is frozen', () => {
  const [text, date] = [k.object({ at: k.string() }), k.object({ at: k.string().toDate() })];
  expect(k.anyOf([text, date]).parse({ at: '2030-01-01' })).toStrictEqual({ at: '2030-01-01' });
  expect(k.anyOf([A.transform(() => new Date(0)), B]).parse({ a: '', b: 1 })).toStrictEqual(new Date(0));
  expect(Object.isFrozen(k.anyOf([A.readonly(), B]).parse({ a: '', b: 1 }))).toBe(true);
});

test('a strict branch stays strict', () => {
  expect(k.anyOf([A.strict(), B.strict()]).is({ a: 'x', b: 1 })).toBe(false);
});

test('each callback runs once, also for a verdict', () => {
  const passes = vi.fn(() => true);
  const schema = k.anyOf([A.refine(passes), B.refine(passes)]);
  schema.parse({ a: 'x', b: 1 });
  schema.is({ a: 'x', b: 1 });
  expect(passes).toHaveBeenCalledTimes(4);
});

test('waits for async branches', async () => {
  const schema = k.anyOf([A.refine(async () => true), B.refine(async ({ b }) => b > 0)]);
  expect(await schema.parseAsync({ a: 'x', b: 1 })).toEqual({ a: 'x', b: 1 });
  expect(await schema.parseAsync({ a: 'x', b: 0 })).toEqual({ a: 'x' });
});

test('a later branch that is too deep ends the run', () => {
  const Deep = k.lazy(() => k.object({ next: Deep.optional() }));
  const input = { a: 'x' };
  input.next = input;
  expect(k.anyOf([A, Deep]).validate(input).issues).toMatchObject([{ code: 'too_deep' }]);
});

test('the way back keeps the keys too', () => {
  const schema = k.anyOf([k.object({ a: k.string().toInt() }), k.object({ b: k.string().toInt() })]);
  expect(encoder(schema).parse({ a: 1, b: 2 })).toStrictEqual({ a: '1', b: '2' });
});

test('is printed and described as a union', () => {
  expect(String(Either)).toBe(String(k.union([A, B])));
  expect(inspect(Either)).toMatchObject({ kind: 'union', exclusive: false, branches: { length: 2 } });
});

test('keys keep their order, and one that is absent, inherited or `undefined` is treated as such', () => {
  const maybe = k.string().optional();
  const schema = k.anyOf([
    k.object({ b: maybe, c: maybe }),
    k.object({ a: maybe, c: k.string().default('c'), d: maybe }),
  ]);
  expect(Object.entries(schema.parse({ a: undefined, b: 'b' }))).toEqual([
    ['b', 'b'],
    ['a', undefined],
    ['c', 'c'],
  ]);
  expect(k.anyOf([A, k.object({ toString: k.string() })]).parse({ a: '', toString: 't' })).toEqual({
    a: '',
    toString: 't',
  });
});
