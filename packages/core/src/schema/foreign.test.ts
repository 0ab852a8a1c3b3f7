import * as k from '@kit/fluent';
import { accepted, faults, issuesOf } from '@kit/testing';
import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';
import { describe, expect, test } from 'vitest';

describe.each([
  ['zod', z.object({ tags: z.array(z.string().trim()) })],
  ['valibot', v.object({ tags: v.array(v.pipe(v.string(), v.trim())) })],
  ['arktype', type({ tags: 'string.trim[]' })],
])('a schema from %s', (_, foreign) => {
  const schema = k.object({ post: foreign });

  test('gives its output', () => {
    expect(schema.parse({ post: { tags: [' a'] } })).toEqual({ post: { tags: ['a'] } });
  });

  test('reports plain issues under the whole path', async () => {
    const input = { post: { tags: ['a', 1] } };
    expect(issuesOf(schema, input)).toStrictEqual([
      { code: 'custom', path: ['post', 'tags', 1], message: expect.stringContaining('string'), params: {} },
    ]);
    expect(await schema.validateAsync(input)).toEqual(schema.validate(input));
  });

  test('keeps Standard Schema synchronous, and fits a union', () => {
    expect(schema['~standard'].validate({ post: { tags: [] } })).toEqual({ value: { post: { tags: [] } } });
    expect(accepted(k.union([foreign, k.null()]), [{ tags: [] }, null, 1])).toEqual([{ tags: [] }, null]);
  });
});

test.each([
  ['zod', z.string().refine(async (text) => text === 'a')],
  [
    'valibot',
    v.pipeAsync(
      v.string(),
      v.checkAsync(async (text) => text === 'a'),
    ),
  ],
])('an async schema from %s needs the async methods', async (_, foreign) => {
  const schema = k.array(foreign);
  expect(await schema.parseAsync(['a'])).toEqual(['a']);
  expect((await schema.validateAsync(['a', 'b'])).issues).toMatchObject([{ path: [1] }]);
  expect(() => schema.validate(['a'])).toThrow(/validateAsync/);
});

test('a failure without issues is still a failure', () => {
  expect(faults(k.array({ '~standard': { version: 1, vendor: 'x', validate: () => ({ issues: [] }) } }), [1])).toEqual([
    '[0]: custom',
  ]);
});

test('in an `and` of objects, a foreign schema sees the input too', () => {
  const [own, a, b] = [
    k.object({ a: k.number() }),
    z.object({ a: z.number() }),
    z.object({ b: z.number().optional() }),
  ];
  for (const both of [own.and(b), k.allOf([b, own]), k.allOf([a, b])]) {
    expect(both.parse({ a: 1, b: 2, c: 3 })).toEqual({ a: 1, b: 2 });
    expect(both.validate({ a: 1, b: '' }).issues).toMatchObject([{ path: ['b'] }]);
  }
  expect(k.allOf([z.string().trim(), z.string().max(1)]).parse(' a ')).toBe('a');
});

test('a path ends at an item of a set, and at a key of a map that cannot be written', () => {
  const Item = v.object({ n: v.number() });
  const schema = k.object({ in: v.object({ set: v.set(Item), map: v.map(v.unknown(), Item) }) });
  const map = new Map([
    [Object.create(null), {}],
    ['a', {}],
  ]);
  expect(issuesOf(schema, { in: { set: new Set([{}]), map } }).map(({ path }) => path)).toEqual([
    ['in', 'set'],
    ['in', 'map'],
    ['in', 'map', 'a', 'n'],
  ]);
});

test('of two schemas that refuse a key each, the one that misses none was meant, wherever the tag stands', () => {
  const schema = k.union([
    z.object({ t: z.literal('a'), x: z.string() }),
    z.object({ t: z.literal('b'), y: z.string() }),
  ]);
  for (const input of [{ y: 1, t: 'b' }, { t: 'b', y: 1 }, { t: 'b' }])
    expect(issuesOf(schema, input).map(({ path }) => path)).toEqual([['y']]);
});
