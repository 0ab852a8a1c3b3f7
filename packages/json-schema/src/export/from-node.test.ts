import { Field, MapSchema } from '@kit/class';
import { coerce } from '@kit/core';
import * as k from '@kit/fluent';
import { fromJsonSchema, toJsonSchema, withJsonSchema } from '@kit/json-schema';
import * as r from '@kit/rules';
import * as s from '@kit/sugar';
import { accepted } from '@kit/testing';
import { union, variant } from '@kit/variant';
import { expect, test } from 'vitest';

function body(schema, options) {
  const { $schema: _, ...rest } = toJsonSchema(schema, options);
  return rest;
}

const CHECKS = { unrepresentable: 'checks' };
const OPENAPI = { target: 'openapi-3.0' };
const pet = k.union([k.object({ is: k.literal('cat') }), k.object({ is: k.literal('dog') })]);

class Account extends MapSchema {
  userName = Field.string({ key: 'user_name', min: 3 });
}

const Category = k.object({
  get children() {
    return k.array(Category);
  },
});

test.each([
  [k.string().trim().min(1).max(3), ['', ' ', ' a ', 'a b ', 'abcd']],
  [k.string().trim().min(2).toLowerCase().max(2), ['a', ' ab ', 'a b']],
  [k.string().url(), ['dat://a', 'DATA://a', 'datas://a', 'java://a', 'j://a', 'vbscript://a', 'ftp://a', '://a']],
  [
    k.string().uuid({ version: 4 }),
    ['42d3-a456', '12d3-a456', '42d3-c456'].map((part) => `123e4567-e89b-${part}-426614174000`),
  ],
  [k.string().isoDuration(), ['P', 'PT', 'P1DT', 'P1W', 'P1Y2D', 'P1MT1M', 'PT0.5S', 'PT1H2S', 'P1D1Y', 'P1W1D']],
  [k.string().mixedCase(), ['a', 'A', '1a-É', 'Éa', '']],
  [
    k.allOf([new Account(), k.object({ user_name: k.string().max(4) })]),
    ['ab', 'abc', 'abcde'].map((user_name) => ({ user_name })),
  ],
  [k.object({ a: k.number() }).maxKeys(1).minKeys(1), [{ a: 1, b: 2 }, {}]],
  [k.object({ n: k.number() }).strict().and(pet), [{ n: 1, is: 'cat' }, { n: 1 }, { n: 1, is: 'dog', x: 1 }]],
  [k.object({ b: k.number() }).and(k.object({ a: k.string() }).nullable()), [{ a: 'x', b: 1 }, { a: 1, b: 1 }, null]],
  [k.object({ b: k.number() }).and(k.object({ a: k.string() }).transform(String)), [{ a: 'x', b: 1 }, { b: 1 }]],
  [
    k.object({ x: union([variant({ name: 'text', guard: k.string(), schema: k.string().optional() })]) }),
    [{}, { x: 'a' }],
  ],
  [
    k.object({ a: k.string().exactOptional(), b: k.any(), c: k.void(), d: k.json() }),
    [{ d: [{}] }, {}, { d: 1, c: 1 }, { d: 1, a: 1 }],
  ],
  [k.object({ a: k.object({ n: k.number().default(1) }).prefault({}) }).readonly(), [{}, { a: {} }, { a: { n: 'a' } }]],
  [k.templateLiteral([k.number(), k.enum(['px', '.'])]), ['1px', '-1.5.', '1x', 'px']],
  [
    k.record(k.integer(), k.null()),
    [{ 7: null, '-1': null }, { '07': null }, { a: null }, { 1.5: null }, { '-0': null }],
  ],
  [k.record(k.integer().positive(), k.null()), [{ 1: null }, { 0: null }]],
  [k.record(k.number(), k.null()), [{ 1.5: null, '1e+21': null, 0: null }, { '1.50': null }]],
  [k.record(k.enum([1, 'a']), k.null()), [{ 1: null, a: null }, { 2: null }]],
  [k.coerce.number().optional(), [1, ' 1.5', '', 'a', true]],
  [coerce(k.string().min(2)), ['ab', 'a', 1]],
  [Category, [{ children: [{ children: [] }] }, { children: [{}] }]],
  [k.coerce.string(), ['a', 1, true, null]],
  [k.coerce.date(), ['2030-01-31', 5, 1.5, 'soon']],
  [k.coerce.bigint(), ['12', 12, '1.5']],
])('the document of %s agrees with it, and has no look-ahead', (schema, inputs) => {
  const document = toJsonSchema(schema);
  expect(accepted(fromJsonSchema(document, { assertFormats: true }), inputs)).toEqual(accepted(schema, inputs));
  expect(JSON.stringify(document)).not.toMatch(/\(\?[=!<]|allOf/);
});

test('a tagged union has a type only at the root', () => {
  expect([body(pet).type, Object.keys(body(k.object({ pet })).properties.pet)]).toEqual(['object', ['oneOf']]);
});

test('branches have types, and a nullable array keeps its items apart', () => {
  expect(body(k.string().ip())).toEqual({ anyOf: ['ipv4', 'ipv6'].map((format) => ({ type: 'string', format })) });
  expect(body(k.string().trim().email()).anyOf.map(({ type }) => type)).toEqual(['string', 'string']);
  expect(body(k.string().startsWith('a').endsWith('b')).allOf).toEqual([{ type: 'string', pattern: 'b$' }]);
  const list = k.array(k.number()).min(1).nullable().describe('List');
  const array = { type: 'array', items: { type: 'number' }, minItems: 1 };
  for (const target of ['draft-07', 'draft-2020-12'])
    expect(body(list, { target })).toEqual({ anyOf: [array, { type: 'null' }], description: 'List' });
  expect(body(list, OPENAPI)).toEqual({ ...array, nullable: true, description: 'List' });
});

test('OpenAPI 3.0 gets patterns of ECMAScript 5.1, or none', () => {
  const pattern = (schema) => body(schema, OPENAPI).pattern;
  expect([pattern(k.string().lowercase()), pattern(k.string().mixedCase())]).toEqual(['^[^A-Z]*$', undefined]);
  expect(pattern(k.string().regex(/(?<year>\d)[(?<=]\\p/))).toBe('(\\d)[(?<=]\\\\p');
  expect(pattern(k.string().regex(/^😀a+/u))).toBe('^😀a+');
  for (const regex of [/\p{L}/u, /[a\p{L}]/u, /(?<!a)b/, /\u{1F600}/u, /[😀-😎]/u, /😀+/u])
    expect(body(k.string().regex(regex).describe('A name'), OPENAPI)).toEqual({
      type: 'string',
      description: `A name\nMust match /${regex.source}/u`,
    });
});

test('a pattern that OpenAPI 3.0 lacks makes the document take more, never less', () => {
  const Letters = k.string().regex(/^\p{L}+$/u);
  expect(body(k.not(Letters), OPENAPI)).toEqual({});
  expect(Object.keys(body(k.oneOf([Letters, k.string().digits()]), OPENAPI))).toEqual(['anyOf']);
});

test('a count of keys that the other side of an `and` would change is not exported as if it were exact', () => {
  const schema = k.allOf([k.object({}).strict().minKeys(1), s.strictShape({ b: s.isString() })]);
  expect(schema.is({ b: '' })).toBe(false);
  expect(() => toJsonSchema(schema)).toThrow(/cannot express a check/);
});

const own = new (class extends r.Rule {
  apply() {}
})();

test.each([
  ['a refinement', k.integer().min(1).refine(Boolean), { type: 'integer', minimum: 1 }],
  ['preprocess', k.preprocess(Number, k.integer().min(1)), { type: 'integer', minimum: 1 }],
  ['around', k.integer().around((input, next) => next(input)), { type: 'integer' }],
  ['a rule', r.integer([r.min(1), own]), { type: 'integer', minimum: 1 }],
  [
    'a pipe to a date',
    k
      .string()
      .transform((text) => new Date(text))
      .pipe(k.date()),
    { type: 'string' },
  ],
  ['a condition on a date', k.string().pipe(k.not(k.date())), { type: 'string' }],
  ['coerce.integer', k.coerce.integer().min(1), { type: 'integer', minimum: 1 }],
  [
    'a template with checks',
    k.templateLiteral(['#', k.integer().min(1)]),
    { type: 'string', pattern: expect.stringMatching(/^\^#/) },
  ],
])("'checks', the default of withJsonSchema, keeps the type of %s", (_, x, expected) => {
  const schema = k.object({ x });
  expect(() => toJsonSchema(schema)).toThrow(/at x\. To leave it out, pass unrepresentable/);
  expect(body(schema, CHECKS)).toEqual({ type: 'object', properties: { x: expected }, required: ['x'] });
  expect(withJsonSchema(schema)['~standard'].jsonSchema.input({ target: 'draft-2020-12' })).toEqual(
    toJsonSchema(schema, CHECKS),
  );
});

test("'checks' does not leave out a type", () => {
  expect(() => toJsonSchema(k.date(), CHECKS)).toThrow(/type date.*'any'/);
  expect(() => toJsonSchema(k.bigint(), { ...CHECKS, io: 'output' })).toThrow(/type bigint.*'any'/);
});

test.each([
  ['a date', k.date().min(new Date(0)), { type: 'string', format: 'date-time' }],
  ['a converted date', k.string().toDate(), { type: 'string', format: 'date-time' }],
  ['a nullable date', k.coerce.date().nullable(), { type: ['string', 'null'], format: 'date-time' }],
  ['a transform', k.string().transform(Number), {}],
])("under 'checks', the output of %s is described as it is sent", (_, schema, expected) => {
  expect(body(schema, { ...CHECKS, io: 'output' })).toEqual(expected);
  expect(() => toJsonSchema(schema, { io: 'output' })).toThrow(/unrepresentable: 'checks'/);
});

test.each(['any', 'checks'])('with %s, coerce is described by the types that it reads', (unrepresentable) => {
  const query = coerce(
    k.object({ page: k.integer().min(1).default(1), since: k.date(), ids: k.set(k.bigint()).optional() }),
  );
  expect(body(query, { unrepresentable })).toMatchObject({
    properties: {
      page: { type: 'integer', minimum: 1, default: 1 },
      since: { anyOf: [{ format: 'date-time' }, { format: 'date' }] },
      ids: { type: 'array', items: { type: 'string' } },
    },
    required: ['since'],
  });
});

test('a codec has a schema for each side, a prefault is a default, and a file is binary', () => {
  const flag = k.codec(k.enum(['y', 'n']), k.boolean(), {
    decode: (text) => text === 'y',
    encode: (on) => (on ? 'y' : 'n'),
  });
  expect([body(flag), body(flag, { io: 'output' })]).toEqual([
    { type: 'string', enum: ['y', 'n'] },
    { type: 'boolean' },
  ]);
  const size = k.object({ size: k.string().toInt().prefault('1') });
  expect(body(size)).toMatchObject({ properties: { size: { type: 'string', default: '1' } } });
  expect(body(size, { io: 'output' })).toMatchObject({ properties: { size: { type: 'integer' } }, required: ['size'] });
  expect(body(k.file().max(9).mime(['image/png']))).toEqual({
    type: 'string',
    format: 'binary',
    maxLength: 9,
    contentMediaType: 'image/png',
  });
});

test('a framework gets a tuple of like items as an array of that length', () => {
  const input = (schema) => withJsonSchema(schema)['~standard'].jsonSchema.input({ target: 'draft-2020-12' });
  const { $schema: _, ...point } = input(k.tuple([k.number(), k.number()]));
  expect(point).toEqual({ type: 'array', items: { type: 'number' }, minItems: 2, maxItems: 2 });
  expect(input(k.tuple([k.number(), k.string()])).prefixItems).toHaveLength(2);
});

test.each([
  ['partial', k.object({ n: k.number().default(1) }).partial()],
  ['deepPartial', k.object({ n: k.number().default(1).nullable().describe('N') }).deepPartial()],
  ['optional', k.object({ n: k.union([k.string(), k.number().default(1)]).optional() })],
  ['a prefault', k.object({ n: k.number().prefault(1) }).partial()],
  ['a name', k.object({ n: k.number().default(1).meta({ id: 'N' }) }).partial()],
])('a default that does not apply is not exported: %s', (_, schema) => {
  expect(schema.parse({})).toEqual({});
  for (const io of ['input', 'output']) expect(JSON.stringify(toJsonSchema(schema, { io }))).not.toContain('default');
});
