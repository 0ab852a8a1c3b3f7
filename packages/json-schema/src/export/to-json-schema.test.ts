import { Field, MapSchema } from '@kit/class';
import { SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { fromJsonSchema, toJsonSchema, withJsonSchema } from '@kit/json-schema';
import * as s from '@kit/sugar';
import { tagged } from '@kit/variant';
import { accepted } from '@kit/testing';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import * as z from 'zod';

function body(schema, options) {
  const { $schema: _, ...rest } = toJsonSchema(schema, options);
  return rest;
}

const OPENAPI = { target: 'openapi-3.0' };
const takes = (schema, inputs) => accepted(fromJsonSchema(toJsonSchema(schema), { assertFormats: true }), inputs);

test('an object, on both sides', () => {
  const user = k
    .object({
      email: k.string().max(99).email().describe('Where to write'),
      age: k.number().int().gt(0).nullable().optional(),
      role: k.enum(['user', 'admin']).default('user'),
    })
    .meta({ title: 'User' });
  const properties = {
    email: { type: 'string', maxLength: 99, format: 'email', description: 'Where to write' },
    age: { type: ['integer', 'null'], exclusiveMinimum: 0 },
    role: { type: 'string', enum: ['user', 'admin'], default: 'user' },
  };
  const $schema = 'https://json-schema.org/draft/2020-12/schema';
  expect(toJsonSchema(user)).toEqual({ $schema, type: 'object', properties, required: ['email'], title: 'User' });
  expect(body(user, { io: 'output' })).toMatchObject({ required: ['email', 'role'], additionalProperties: false });
  expect(body(user, OPENAPI).properties.age).toEqual({
    type: 'integer',
    nullable: true,
    minimum: 0,
    exclusiveMinimum: true,
  });
});

test('a conversion and a renamed key differ by side', () => {
  class Row extends MapSchema {
    size = new Field(k.string().toInt(), { key: 'Size' });
  }
  expect(body(new Row()).properties).toMatchObject({ Size: { type: 'string' } });
  expect(body(new Row(), { io: 'output' }).properties).toEqual({ size: { type: 'integer' } });
  const piped = k.string().transform(Number).pipe(k.number().min(1));
  expect(body(piped, { io: 'output' })).toEqual({ type: 'number', minimum: 1 });
  expect(body(k.string().transform(Number))).toEqual({ type: 'string' });
});

test('a tuple refuses further items', () => {
  const point = k.tuple([k.number(), k.number(), k.string().optional()]);
  expect(takes(point, [[1], [1, 2], [1, 2, 'a'], [1, 2, 'a', 4]])).toEqual([
    [1, 2],
    [1, 2, 'a'],
  ]);
  expect(body(point, { target: 'draft-07' })).toMatchObject({ items: [{}, {}, {}], additionalItems: false });
  expect(() => toJsonSchema(k.object({ point }), OPENAPI)).toThrow(/tuple of different items, at point/);
  expect(body(k.tuple([k.null()]), OPENAPI)).toMatchObject({ items: { nullable: true, enum: [null] }, maxItems: 1 });
});

test('both sides of an `and` count as declared', () => {
  const side = (key) => k.object({ [key]: k.number() }).strict();
  for (const joined of [side('a').and(side('b')), side('a').minKeys(1).and(side('b'))])
    expect(takes(joined, [{ a: 1, b: 2 }, { a: 1 }, { a: 1, b: 2, c: 3 }])).toEqual([{ a: 1, b: 2 }]);
});

test('a tagged union has a discriminator in OpenAPI', () => {
  const named = (id) => k.object({ type: k.literal(id) }).meta({ id });
  expect(body(tagged('type', { a: k.object({}), b: k.object({}) }), OPENAPI)).toMatchObject({
    oneOf: [{ properties: { type: { enum: ['a'] } } }, {}],
    discriminator: { propertyName: 'type' },
  });
  const pets = k.union([named('cat'), named('dog')]);
  expect(body(pets, { ...OPENAPI, refPrefix: '#/components/schemas/' }).discriminator.mapping).toEqual({
    cat: '#/components/schemas/cat',
    dog: '#/components/schemas/dog',
  });
  expect(Object.keys(body(pets))).toEqual(['type', 'oneOf', '$defs']);
});

test('recursion and reuse go through definitions', () => {
  const tree = k.object({ children: k.array(k.lazy(() => tree)) });
  expect(body(tree).properties.children.items).toEqual({ $ref: '#' });
  const address = k.object({ city: k.string() });
  const order = k.object({ home: address, work: address.describe('Office'), tree });
  expect(body(order)).toMatchObject({
    properties: { home: { $ref: '#/$defs/home' }, work: { $ref: '#/$defs/home', description: 'Office' } },
    $defs: { home: { type: 'object' }, tree: { type: 'object' } },
  });
  expect(body(order, { target: 'draft-07' }).properties.work.allOf).toEqual([{ $ref: '#/definitions/home' }]);
  class Folder extends MapSchema {
    folders = Field.list(() => new Folder());
  }
  expect(
    takes(new Folder(), [{ folders: [{ folders: [{ folders: [] }] }] }, { folders: [{ folders: [{}] }] }]),
  ).toHaveLength(1);
  const endless = () => k.array(k.lazy(endless));
  expect(() => toJsonSchema(endless())).toThrow(SchemaError);
});

test.each([
  ['a date', k.date()],
  ['a bigint', k.literal(1n)],
  ['a set', k.set(k.string())],
  ['a refinement', k.string().refine(Boolean)],
  ['a flag', k.string().regex(/a/i)],
  ['a checksum', k.string().creditCard()],
  ['a check after a conversion', k.string().trim().regex(/^a/)],
  ['a check of what was stripped', k.object({}).pipe(s.hasKey('b')).transform(String)],
  ['a foreign schema', v.string()],
])('%s is an error that names its path, or is left out on request', (_, field) => {
  const schema = k.object({ list: k.array(k.object({ 'a b': field })) });
  expect(() => toJsonSchema(schema)).toThrow(/cannot express .*, at list\[\*\]\["a b"\]/);
  expect([{}, { type: 'string' }, { type: 'object', properties: {} }]).toContainEqual(
    body(schema, { unrepresentable: 'any' }).properties.list.items.properties['a b'],
  );
});

test.each([
  [k.string().cidr(), ['10.0.0.0/8', '::/0', '1::2:3/128', '::ffff:1.2.3.4/9', '10.0.0.0/33', '1:2/8', '1::2::3/8']],
  [k.string().isoDateTime({ offset: 'none' }), ['2000-02-29T10:00', '1900-02-29T10:00', '2024-01-31T10:00Z']],
  [k.string().url({ protocols: ['https'] }), ['HTTPS://a.example', 'http://a.example']],
  [k.string().url(), ['https://a.example', 'urn:a', 'javascript://a']],
  [k.string().mixedCase().startsWith('a.').includes('['), ['a.B[', 'axB[', 'a.b[']],
  [k.string().regex(new RegExp('^\\_\\-[\\-a]]$')), ['_--]', '_-b]']],
  [k.string().trim().min(2).max(3), [' a ', ' a b ', 'ab', '😀', 'abcd ', '  ']],
  [k.string().trim().toLowerCase().email(), [' A@b.co ', 'a@b.co', 'a @b.co', '']],
  [k.string().trim().max(1), [' a ', 'ab', '  ']],
  [k.string().regex(/^a.[.]$/s), ['a\n.', 'a..', 'a.b']],
  [s.defaultTo(5, { onNull: true }).and(s.isInt()).and(s.isGte(1)), [null, 0, 1]],
  [
    s.shape({ a: s.isInt().optional(), b: s.isInt().optional() }).and(s.hasKey('a').xor(s.hasKey('b'))),
    [{}, { a: 1 }, { a: 1, b: 1 }],
  ],
  [k.string().toBoolean(), ['Yes', ' off', 'maybe', true]],
  [
    s.shape({ a: s.isBool(), b: s.when(s.shape({ a: s.isEq(true) }), { then: s.isInt() }) }),
    [{ a: true }, { a: false }, { a: true, b: 1 }],
  ],
])('the document of %s agrees with it', (schema, inputs) => {
  expect(takes(schema, inputs)).toEqual(accepted(schema, inputs));
});

test('a key named __proto__ is a key', () => {
  const document = toJsonSchema(k.object({ ['__proto__']: k.string() }));
  expect([Object.keys(document.properties), document.required]).toEqual([['__proto__'], ['__proto__']]);
});

test('imported and foreign schemas are exported with the rest', () => {
  const old = fromJsonSchema({ items: [{ minimum: 1, exclusiveMinimum: true }] }, { dialect: 'draft-04' });
  expect(body(k.object({ old, other: z.string().min(1).optional() }))).toEqual({
    type: 'object',
    properties: { old: { prefixItems: [{ exclusiveMinimum: 1 }] }, other: { type: 'string', minLength: 1 } },
  });
});

test('withJsonSchema implements Standard JSON Schema, and leaves the original alone', () => {
  const original = k.string().toInt();
  const { parse, '~standard': standard } = withJsonSchema(original);
  expect([parse('1'), standard.validate('2'), 'jsonSchema' in original['~standard']]).toEqual([1, { value: 2 }, false]);
  expect(standard.jsonSchema.input({ target: 'draft-07' })).toEqual(toJsonSchema(original, { target: 'draft-07' }));
  expect(standard.jsonSchema.output(OPENAPI)).toEqual({ type: 'integer' });
  expect(() => standard.jsonSchema.input({ target: 'draft-04' })).toThrow(SchemaError);
  const lenient = withJsonSchema(k.date(), { unrepresentable: 'any' });
  expect(lenient['~standard'].jsonSchema.input(OPENAPI)).toEqual({});
});

test('an id names one schema, to which those derived from it refer', () => {
  const [user, name] = [k.object({}).meta({ id: 'User' }), k.string().meta({ id: 'Name', label: 'N' })];
  const schema = k.object({ owner: user.describe('Owner'), editor: user, short: name.max(3), name });
  expect(body(schema)).toMatchObject({
    properties: {
      owner: { $ref: '#/$defs/User', description: 'Owner' },
      short: { $ref: '#/$defs/Name', maxLength: 3 },
    },
  });
  expect(body(schema, OPENAPI).definitions).toEqual({
    User: { type: 'object', properties: {} },
    Name: { type: 'string', 'x-label': 'N' },
  });
  expect(body(tagged('t', { a: user }), OPENAPI).discriminator.mapping).toEqual({ a: '#/definitions/User' });
});
