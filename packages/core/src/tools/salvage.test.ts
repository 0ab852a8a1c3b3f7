import { Field, MapSchema } from '@kit/class';
import { coerce, salvage } from '@kit/core';
import * as k from '@kit/fluent';
import * as r from '@kit/rules';
import * as s from '@kit/sugar';
import { tagged } from '@kit/variant';
import { expect, test } from 'vitest';

const [text, count] = [k.string().trim().min(1), k.string().toInt()];
const Item = k.object({ name: text, count: count.default(1) });
const Tree = k.lazy(() => k.object({ name: text, children: k.array(Tree).optional() }));
const Same = k.object({ a: text, b: text }).refine(({ a, b }) => a === b, { path: ['b'] });

class Person extends MapSchema {
  name = Field.string({ key: 'user_name' });
  age = Field.integer();
}

test.each([
  [Item, { name: ' a ', count: 'x', extra: 1 }, { name: 'a' }],
  [Item.strict().readonly().optional(), { name: '', extra: 1 }, { count: 1 }],
  [Item.loose(count), { name: 1, a: '2', b: 'x' }, { count: 1, a: 2 }],
  [k.array(Item).max(1), [{ name: 'a' }, 5, { count: '2' }], [{ name: 'a', count: 1 }, { count: 2 }]],
  [k.tuple([count, count]), ['x', '2', '3'], [undefined, 2]],
  [k.set(count), new Set(['1', 'x']), new Set([1])],
  [
    k.map(text, count),
    new Map([
      ['a', '1'],
      ['', '2'],
      ['c', 'x'],
    ]),
    new Map([['a', 1]]),
  ],
  [k.record(text, count), { a: '1', '': '2', c: 'x' }, { a: 1 }],
  [Tree, { name: 'a', children: [{ name: '' }, null, { name: 'c' }] }, { name: 'a', children: [{}, { name: 'c' }] }],
  [Same, { a: 'a', b: 'b' }, { a: 'a' }],
  [Same.and(s.shape({ c: s.toInt() })), { a: 'a', b: 'a', c: 'x' }, { a: 'a', b: 'a' }],
  [tagged('t', { a: Item, b: r.object({ n: r.integer() }) }), { t: 'a', name: 'a', count: 'x' }, { t: 'a', name: 'a' }],
  [tagged('t', { a: Item, b: Same }), { t: 'c', name: 'a' }, undefined],
  [k.union([Same, Item, text]), { name: 'a', count: 'x' }, { name: 'a' }],
  [new Person(), { user_name: 'a', age: 'x' }, { name: 'a' }],
  [
    coerce(k.object({ n: k.integer(), ids: k.array(k.integer()) })),
    new URLSearchParams('n=x&ids=1&ids=y'),
    { ids: [1] },
  ],
  [k.string().fromJson().pipe(Item), '{"name":"a","count":"x"}', { name: 'a' }],
  [k.object({ a: text, made: Item.transform(Object.keys) }), { a: 'a', made: { count: '1' } }, { a: 'a' }],
  [k.object({ a: text, list: k.array(text).max(1) }), { a: 'a', list: ['b', 'c'] }, { a: 'a' }],
  [Item, 'text', undefined],
])('%s: what is valid of %j is kept', (schema, input, value) => {
  const before = structuredClone(input instanceof URLSearchParams ? [...input] : input);
  expect(salvage(schema, input)).toStrictEqual({ value, issues: schema.validate(input).issues });
  expect(salvage(schema, input, { abortEarly: true }).value).toStrictEqual(value);
  expect(input instanceof URLSearchParams ? [...input] : input).toEqual(before);
});

test('valid input is parsed once', () => {
  let calls = 0;
  expect(
    salvage(
      Item.refine(() => ++calls > 0),
      { name: 'a' },
    ),
  ).toEqual({ value: { name: 'a', count: 1 }, issues: [] });
  expect(calls).toBe(1);
});

test('input that contains itself, or cannot be read, gives an issue and no value', () => {
  const loop = { name: 'a', children: [] };
  loop.children.push(loop);
  expect(salvage(Tree, loop)).toMatchObject({ value: undefined, issues: [{ code: 'too_deep' }] });
  const hostile = Object.defineProperty({}, 'name', { get: () => JSON.parse('') });
  expect(salvage(Item, hostile)).toMatchObject({ value: undefined, issues: [{ code: 'unreadable' }] });
});
