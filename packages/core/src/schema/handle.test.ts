import { cached, coerce } from '@kit/core';
import * as k from '@kit/fluent';
import { expect, test } from 'vitest';

test('methods work detached', async () => {
  const { is, parse, validate, parseAsync, validateAsync } = k.string().trim();
  expect([' a', 1].filter(is)).toEqual([' a']);
  expect([' a', ' b', ' c'].map(parse)).toEqual(['a', 'b', 'c']);
  expect(['', 1].map(validate).map(({ ok }) => ok)).toEqual([true, false]);
  expect(await Promise.resolve(' a').then(parse)).toBe('a');
  expect(await Promise.all([' a', ' b'].map(parseAsync))).toEqual(['a', 'b']);
  expect(await validateAsync(' a')).toEqual({ ok: true, value: 'a' });
});

test('no schema has a method that a framework would call by mistake', () => {
  for (const schema of [k.string(), k.object({}), k.array(k.string()), coerce(k.string()), cached(k.string())])
    expect(['create', 'assert', 'validateSync', 'then'].filter((name) => name in schema)).toEqual([]);
});

test('a schema is not changed by deriving from it, and works frozen', () => {
  const base = Object.freeze(k.string());
  base.min(5).describe('long').optional();
  expect(base.parse('')).toBe('');
});

test('Standard Schema is synchronous, and takes options as libraryOptions', () => {
  const schema = k.array(k.string().trim());
  const { version, vendor, validate } = schema['~standard'];
  expect([version, vendor]).toEqual([1, 'kit']);
  expect(validate([' a'])).toStrictEqual({ value: ['a'] });
  expect(validate([1, 2])).toStrictEqual({ issues: schema.validate([1, 2]).issues });
  expect(validate([1, 2], { libraryOptions: { abortEarly: true } }).issues).toHaveLength(1);
});

const Tree = k.object({ children: k.array(k.lazy(() => Tree)) });

test.each([
  [k.object({ name: k.string().min(1), age: k.integer().optional() }), '{ name: string (length >= 1), age?: integer }'],
  [k.tuple([k.enum(['a', 1])]).rest(k.null()), '["a" | 1, ...null]'],
  [k.record(k.string(), k.set(k.date())), 'Record<string, Set<date>>'],
  [k.string().toInt().default(1), 'string -> toInt = 1'],
  [Tree, '{ children: Array<{ children: Array<...> }> }'],
])('toString describes a schema (%#)', (schema, text) => {
  expect(String(schema)).toBe(text);
});
