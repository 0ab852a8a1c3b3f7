import { Field, MapSchema } from '@kit/class';
import { coerce, defaultsOf, fieldOf, SchemaError, withUnknownKeys } from '@kit/core';
import * as k from '@kit/fluent';
import * as r from '@kit/rules';
import * as s from '@kit/sugar';
import { accepted, faults } from '@kit/testing';
import { describe, expect, test } from 'vitest';
import * as v from 'valibot';

class Person extends MapSchema {
  age = Field.integer({ min: 1, key: 'years', default: 30 });
}

const Tree = k.object({
  size: k.integer().default(1),
  get children() {
    return k.array(Tree).optional();
  },
});

describe('fieldOf', () => {
  test.each([
    k
      .object({ age: k.integer().min(1) })
      .refine(() => false)
      .readonly()
      .optional(),
    s.shape({ age: s.isInt() }).and(s.shape({ age: s.isGte(1) }).describe('adult')),
    r.object({ age: r.integer([r.min(1)]) }),
    k.lazy(() => k.object({ age: k.integer().min(1) })),
    k.union([k.object({ age: k.literal(1) }), k.object({ age: k.literal(2) }), k.object({ name: k.string() })]),
    new Person(),
  ])('takes the field of %s', (schema) => {
    expect(accepted(fieldOf(schema, 'age'), [0, 1, 2, 1.5, '1'])).toEqual([1, 2]);
  });

  test('a field of a coerced object reads text', () => {
    expect(fieldOf(coerce(k.object({ age: k.integer() })), 'age').parse('3')).toBe(3);
  });

  test.each([
    [Tree, 'sise', 'no key "sise". Did you mean "size"?'],
    [new Person(), 'years', 'Did you mean "age"?'],
    [v.object({ a: v.string() }), 'a', "another library's schema"],
    [k.string(), 'length', 'Expected an object schema'],
    [Tree.transform(String), 'size', 'transform'],
  ])('a misuse says what is wrong: %#', (schema, key, text) => {
    expect(() => fieldOf(schema, key)).toThrow(SchemaError);
    expect(() => fieldOf(schema, key)).toThrow(text);
  });
});

test('defaultsOf gives fresh defaults at every depth, as parsing would', () => {
  const Form = k.object({
    name: k.string(),
    tags: k.array(k.string()).default(() => ['new']),
    page: k.string().toInt().prefault('2'),
    owner: new Person(),
    tree: Tree,
    empty: k.object({ a: k.string() }),
    extra: Tree.optional(),
    ['__proto__']: k.boolean().default(false),
  });
  const expected = { tags: ['new'], page: 2, owner: { age: 30 }, tree: { size: 1 }, ['__proto__']: false };
  expect(defaultsOf(Form)).toStrictEqual(expected);
  expect(defaultsOf(Form).tags).not.toBe(defaultsOf(Form).tags);
  expect(() => defaultsOf(k.string())).toThrow(SchemaError);
});

test('defaultsOf gives outputs, however a default is spelled', () => {
  const theme = s.defaultTo('light').and(s.isString());
  const Form = s.shape({
    look: s.defaultTo({}).and(s.shape({ theme })),
    size: r.string([r.trim(), r.withDefault('3'), r.toInt()]),
    owner: k.object({ name: k.string(), theme }).prefault({}),
    title: k
      .string()
      .default('')
      .refine((text, { context }) => context.titles.has(text)),
  });
  const look = { theme: 'light' };
  expect(defaultsOf(Form)).toStrictEqual({ look, size: 3, owner: look, title: '' });
});

test('defaultsOf does not read a default as a form would', () => {
  const Form = k.object({ news: k.boolean().default(true), tags: k.array(k.string()).default(['a']) });
  expect(defaultsOf(coerce(Form, { from: 'form' }))).toStrictEqual({ news: true, tags: ['a'] });
});

describe('withUnknownKeys', () => {
  const Order = k.object({
    tree: Tree,
    by: k.record(k.string(), s.shape({ a: s.isInt() }).and(r.object({ b: r.integer() }))),
  });
  const input = { x: 1, tree: { size: 1, children: [{ size: 2, y: 1 }] }, by: { me: { a: 1, b: 2, z: 1 } } };

  test('sets the policy at every depth, and leaves the source as it was', () => {
    const strict = withUnknownKeys(Order, 'strict');
    expect(faults(strict, input)).toEqual([
      'tree.children[0].y: unknown_key',
      'by.me.z: unknown_key',
      'x: unknown_key',
    ]);
    expect(withUnknownKeys(strict, 'loose').parse(input)).toEqual(input);
    expect(withUnknownKeys(strict, 'strip').parse(input)).toEqual(Order.parse(input));
    expect(() => withUnknownKeys(Order, 'passthrough')).toThrow("'strict', 'loose' or 'strip'");
  });

  test('a branch that strictness chose keeps its keys', () => {
    const Either = k.union([k.object({ a: k.string().optional() }).strict(), k.object({ b: k.string() }).strict()]);
    expect(withUnknownKeys(Either, 'strip').parse({ b: 'b', c: 1 })).toEqual({ b: 'b' });
  });
});

test('a callback sees the whole input as it came in', async () => {
  const roots = [];
  const spy = k
    .string()
    .trim()
    .refine((_, { root }) => void roots.push(root));
  const Nested = k.lazy(() => k.object({ name: spy, next: Nested.optional() }));
  const schemas = [
    k.object({ name: spy }),
    Nested,
    k.object({ name: spy.or(k.string().refine(() => true)) }),
    k.object({ name: spy.message('x') }),
  ];
  const input = { name: ' a ', next: { name: 'b' } };
  for (const schema of schemas) {
    for (const call of [schema.is, schema.parse, schema.validate]) call(input);
    schema.validate(input, { abortEarly: true });
    await schema.refineAsync(async (_, { root }) => void roots.push(root)).parseAsync(input);
  }
  expect(roots.length).toBeGreaterThan(24);
  expect(roots.filter((root) => root !== input)).toEqual([]);
});

test('a first value need not be valid', () => {
  expect(defaultsOf(k.object({ name: k.string().min(1).prefault('') }))).toEqual({ name: '' });
});

test('a strict anyOf knows the keys of all its branches', () => {
  const Both = withUnknownKeys(k.anyOf([k.object({ a: k.number() }), k.object({ b: k.number() })]), 'strict');
  expect(
    [
      { a: 1, b: 1 },
      { a: 1, c: 1 },
    ].map(Both.is),
  ).toEqual([true, false]);
});
