import { slug, byteLength } from '@kit/checks';
import { around, attempt, decodeBase64, encodeBase64, Field, fromJson, keyOf, MapSchema } from '@kit/class';
import * as k from '@kit/fluent';
import * as r from '@kit/rules';
import * as s from '@kit/sugar';
import { faults, messagesOf } from '@kit/testing';
import { tagged } from '@kit/variant';
import { expect, test } from 'vitest';

/** The class of one field, `a`. */
const holding = (field) => Object.assign(new MapSchema(), { a: field });
const png = (size) => new Blob([new Uint8Array(size)], { type: 'image/png' });
const listed = (input, next) => [next(input)];
const ways = { decode: Number, encode: String };

// Each row: the fluent spelling, the others, and inputs on which they must all agree.
test.each([
  ['json', k.json(), [s.isJson(), r.json(), Field.json()], [{ a: [1] }, [NaN]]],
  [
    'file',
    k.file().min(1).max(2).mime('image/*'),
    [
      s.isFile({ min: 1, max: 2, mime: 'image/*' }),
      r.file([r.minBytes(1), r.maxBytes(2), r.mime('image/*')]),
      r.withRules(k.file(), [r.minBytes(1), r.maxBytes(2), r.mime('image/*')]),
      r.lazy(r.file, [r.minBytes(1), r.maxBytes(2), r.mime('image/*')]),
      Field.file({ min: 1, max: 2, mime: 'image/*' }),
    ],
    [png(1), png(0), png(3), new Blob(['a']), 'a'],
  ],
  [
    'template',
    k.templateLiteral([k.integer().min(1), 'px']),
    [s.isTemplateLiteral([s.isInt().and(s.isGte(1)), 'px']), r.templateLiteral([r.integer([r.min(1)]), 'px'])],
    ['1px', '0px', 1],
  ],
  [
    'coerce',
    k.coerce.integer().min(1).default(3),
    [r.coerce.integer([r.min(1), r.withDefault(3)])],
    ['2', 2, '0', '', 'a'],
  ],
  [
    'codec',
    k.codec(k.string(), k.number(), ways),
    [s.codec(s.isString(), s.isNumber(), ways), r.codec(r.string(), r.number(), ways)],
    ['1', 'a', 1],
  ],
  [
    'prefault',
    k.string().trim().prefault(' a'),
    [s.defaultTo(' a').and(s.trim()), r.prefault(r.string([r.trim()]), ' a')],
    [undefined, 1],
  ],
  [
    'number keys',
    k.record(k.integer(), k.null()),
    [s.record(s.isInt(), s.isNull()), r.record(r.integer(), k.null())],
    [{ 1: null }, { a: null }],
  ],
  [
    'array message',
    k.array(k.string(), 'Own'),
    [s.each(s.isString(), 'Own'), r.list(r.string(), [], 'Own')],
    [[''], 1, [1]],
  ],
  [
    'tuple message',
    k.tuple([k.string()], 'Own'),
    [s.tuple([s.isString()], 'Own'), r.tuple([r.string()], [], 'Own')],
    [[''], 1, [1]],
  ],
  [
    'record message',
    k.record(k.string(), k.null(), 'Own'),
    [s.record(s.isString(), s.isNull(), 'Own'), r.record(r.string(), k.null(), [], 'Own')],
    [{}, 1],
  ],
  [
    'object message',
    k.object({}, 'Own'),
    [
      s.shape({}, 'Own'),
      s.strictShape({}, undefined, 'Own'),
      s.looseShape({}, undefined, 'Own'),
      r.object({}, [r.strict()], 'Own'),
    ],
    [{}, 1],
  ],
  ['length with a message', k.string().min(2, 'Own'), [s.isString().and(s.hasLength(2, 'Own'))], ['abc', 'a']],
  [
    'abort',
    k
      .string()
      .refine((text) => text !== '', { abort: true, message: 'Own' })
      .min(2),
    [r.string([r.inline((text) => (text ? null : 'Own'), { abort: true }), r.minLength(2)])],
    ['ab', '', 'a'],
  ],
  [
    'exactOptional',
    k.object({ a: k.string().nullable().exactOptional() }),
    [
      s.shape({ a: s.exactOptional(s.isString().nullable()).describe('A') }),
      r.object({ a: r.string([r.exactOptional(), r.nullable(), r.describe('A')]) }),
      holding(Field.string({ exactOptional: true, nullable: true, description: 'A' })),
      holding(new Field(k.string().exactOptional(), { nullable: true })),
    ],
    [{}, { a: null }, { a: '' }, { a: undefined }],
  ],
  ['anyNumber', k.anyNumber().min(0), [Field.anyNumber({ min: 0 })], [Infinity, -1, '1']],
  ['safe', k.number().safe('Own'), [Field.number({ safe: true, messages: { safe: 'Own' } })], [1, 2 ** 53]],
  ['fractional', k.number().fractional(), [Field.number({ fractional: true, safe: false })], [0.5, 1]],
  [
    'contains',
    k.array(k.integer()).contains(0).excludes(1),
    [Field.list(Field.integer(), { contains: 0, excludes: 1 })],
    [[0], [1], []],
  ],
  [
    'checks',
    k
      .string()
      .min(3)
      .check(slug(), byteLength({ max: 3 })),
    [Field.string({ min: 3, checks: [slug(), byteLength({ max: 3 })] })],
    ['abc', 'Éé', 1],
  ],
  [
    'onNull',
    k.string().default('a', { onNull: true }),
    [Field.string({ default: 'a', onNull: true })],
    [null, undefined, 'b', 1],
  ],
  [
    'unknown values',
    k.object({ a: k.string() }).loose(k.integer()),
    [Object.assign(new MapSchema({ unknownKeys: 'loose', unknownValues: Field.integer() }), { a: Field.string() })],
    [
      { a: '', b: 1 },
      { a: '', b: '' },
    ],
  ],
  [
    'fromJson',
    k.string().decodeBase64().fromJson().pipe(k.integer()),
    [new Field([decodeBase64(), fromJson(), Field.integer()])],
    ['MQ==', 'IiI=', 'ew==', '!', 1],
  ],
  ['encodeBase64', k.string().encodeBase64(), [encodeBase64()], ['é', 1]],
  ['attempt', k.string().attempt(BigInt), [attempt(Field.string(), BigInt)], ['1', 'a', 1]],
  ['around', k.string().around(listed), [around(Field.string(), listed)], ['a', 1]],
  ['keyof', k.object({ a: k.null() }).keyof(), [keyOf(holding(Field.json({ key: 'b' })))], ['a', 'b']],
])('%s means the same in each flavour', (_, fluent, others, inputs) => {
  const expected = inputs.map((input) => fluent.validate(input));
  expect(new Set(expected.map(({ ok }) => ok))).toEqual(new Set([true, false]));
  for (const other of others) expect(inputs.map((input) => other.validate(input))).toStrictEqual(expected);
});

test('readonly freezes in each flavour', () => {
  for (const schema of [s.each(s.isInt()).readonly(), r.list(r.integer(), [r.readonly(), r.minLength(1)])])
    expect(Object.isFrozen(schema.parse([1]))).toBe(true);
});

test('a getter recurs in a sugar shape', () => {
  const Tree = s.strictShape({
    get kids() {
      return s.each(Tree);
    },
  });
  expect(faults(Tree, { kids: [{ kids: [{}] }] })).toEqual(['kids[0].kids[0].kids: required']);
});

test("a file's message stands in place of its limits, or after them", () => {
  for (const schema of [s.isFile('Own'), s.isFile({ max: 1 }, 'Own'), s.isFile({ max: 1, message: 'Own' })])
    expect(messagesOf(schema, 1)).toEqual(['Own']);
});

test('a file has no length, and text no bytes', () => {
  expect(() => r.file([r.maxLength(1)])).toThrow('The maxLength rule does not apply to this type');
  expect(() => r.string([r.maxBytes(1)])).toThrow('does not apply to this type');
});

test('a readonly branch is still frozen once it has its tag', () => {
  const output = tagged('t', { a: k.object({}).readonly() }).parse({ t: 'a' });
  expect([output, Object.isFrozen(output)]).toEqual([{ t: 'a' }, true]);
});

test('an option of class that would do nothing is refused', () => {
  expect(() => Field.string({ onNull: true })).toThrow('onNull goes with a default');
  expect(() => Field.string({ checks: [slug] })).toThrow('checks is a list of checks');
  expect(() => new MapSchema({ unknownValues: Field.string() })).toThrow("goes with unknownKeys: 'loose'");
});

test.each([k.union, k.anyOf, k.oneOf])('a fluent union has the edits: %o', (union) => {
  const Pet = union([
    k.object({ type: k.literal('cat'), id: k.integer(), lives: k.integer() }),
    s.shape({ type: s.isEq('dog'), id: s.isInt() }),
  ]).describe('A pet');
  const Update = Pet.omit(['id']).partial(['lives']).extend({ by: k.string() });
  expect(Update.parse({ type: 'cat', id: 1, by: 'a' })).toEqual({ type: 'cat', by: 'a' });
  expect(faults(Update.required().pick(['type', 'lives']), { type: 'cat' })).toEqual(['lives: required']);
  expect(Pet.deepPartial().parse({ lives: 9 })).toEqual({ lives: 9 });
});
