import { Field, MapSchema } from '@kit/class';
import * as k from '@kit/fluent';
import * as r from '@kit/rules';
import * as s from '@kit/sugar';
import { faults, messagesOf } from '@kit/testing';
import { tagged } from '@kit/variant';
import { expect, test } from 'vitest';

/** The class of one field, `a`. */
const holding = (field) => Object.assign(new MapSchema(), { a: field });
const png = (size) => new Blob([new Uint8Array(size)], { type: 'image/png' });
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
