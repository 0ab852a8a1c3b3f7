import { Field, MapSchema, model } from '@kit/class';
import { encoder, SchemaError } from '@kit/core';
import { faults, messagesOf } from '@kit/testing';
import { expect, test } from 'vitest';

const text = Field.string();
const count = Field.integer();
const day = new Date('2020-01-02');

class A extends MapSchema {
  a = Field.integer();
}

class B extends MapSchema {
  b = Field.integer();
}

test.each([
  ['literal', Field.literal('a'), 'a', 'b'],
  ['bigint', Field.bigint({ min: 1n }), 1n, 0n],
  ['never', Field.never({ optional: true }), undefined, 1],
  ['templateLiteral', Field.templateLiteral([count, 'px']), '1px', 'px'],
  ['tuple', Field.tuple([text, Field.integer({ optional: true })]), ['a'], ['a', 1, 2]],
  ['tuple with rest', Field.tuple([text], { rest: count }), ['a', 1, 2], ['a', 'b']],
  ['record', Field.record(text, A, { max: 1 }), { x: { a: 1 } }, { x: { a: 1 }, y: { a: 1 } }],
  ['set', Field.set(count, { min: 1 }), new Set([1]), new Set()],
  ['map', Field.map(text, count), new Map([['a', 1]]), new Map([[1, 1]])],
  ['union', Field.union([text, A]), { a: 1 }, 1],
  ['anyOf', Field.anyOf([A, B]), { a: 1, b: 1 }, {}],
  ['oneOf', Field.oneOf([A, B]), { a: 1 }, { a: 1, b: 1 }],
  ['not', Field.not(text), 1, 'a'],
  ['gt', Field.number({ gt: 0 }), 0.1, 0],
  ['lt', Field.number({ lt: 0 }), -0.1, 0],
  ['startsWith', Field.string({ startsWith: 'a' }), 'ab', 'ba'],
  ['endsWith', Field.string({ endsWith: 'a' }), 'ba', 'ab'],
  ['includes', Field.string({ includes: 'a' }), 'bab', 'b'],
  ['httpUrl', Field.string({ format: 'httpUrl' }), 'https://example.com', 'http://com'],
  ['format options', Field.string({ format: ['httpUrl', { scheme: 'optional' }] }), 'example.com/a', 'com'],
  ['after', Field.date({ after: day }), new Date(+day + 1), day],
  ['before', Field.date({ before: ['now', { distance: 1, unit: 'year' }] }), day, new Date()],
  ['within', Field.date({ within: [1, 'day'] }), new Date(), day],
  ['unique by', Field.list(text, { unique: { by: (item) => item.length } }), ['a', 'bb'], ['a', 'b']],
  ['refine', new Field(A, { refine: ({ a }) => a > 0 }), { a: 1 }, { a: 0 }],
])('%s', (_, field, good, bad) => {
  const schema = MapSchema.from(field);
  expect(schema.parse(good)).toEqual(good);
  expect(schema.is(bad)).toBe(false);
});

test('an iterable gives an array', () => {
  const Counts = MapSchema.from(Field.iterable(count, { max: 1 }));
  expect(Counts.parse(new Set([1]))).toEqual([1]);
  expect([Counts.is(new Set([1, 2])), Counts.is('')]).toEqual([false, false]);
});

test('conversions come before checks', () => {
  class Query extends MapSchema {
    email = Field.string({ format: 'email', trim: true, toLowerCase: true });
    code = Field.string({ coerce: true, toUpperCase: true, max: 4 });
    page = Field.integer({ coerce: true, min: 1, default: 1 });
    ratio = Field.number({ coerce: true, optional: true });
    id = Field.bigint({ coerce: true });
    open = Field.boolean({ coerce: true });
    since = Field.date({ coerce: true });
    size = new Field(model(text, (value) => value.length));
    any = Field.unknown();
    unknown = Field.unknown();
  }
  const input = { email: ' A@b.co ', code: true, page: '', id: '7', open: 'yes', since: '2020-01-02', size: 'abc' };
  expect(Query.parse(input)).toEqual({
    email: 'a@b.co',
    code: 'TRUE',
    page: 1,
    id: 7n,
    open: true,
    since: day,
    size: 3,
  });
  expect(faults(Query, { ...input, page: '0', ratio: '1.5' })).toEqual(['page: too_small']);
});

test('prefault, fallback, readonly and codec', () => {
  class Paging extends MapSchema {
    size = Field.integer({ default: 20 });
  }
  class Settings extends MapSchema {
    paging = new Field(Paging, { prefault: {} });
    retries = Field.integer({ fallback: 0, default: 3 });
    tags = Field.list(text, { readonly: true });
  }
  const tags = ['a'];
  const settings = Settings.parse({ retries: 'x', tags });
  expect(settings).toEqual({ paging: { size: 20 }, retries: 0, tags });
  expect([Object.isFrozen(settings.tags), Object.isFrozen(tags)]).toEqual([true, false]);
  expect(Settings.parse({ tags }).retries).toBe(3);
  const Id = MapSchema.from(Field.codec(text, count, { decode: Number, encode: String }));
  expect([Id.parse('1'), encoder(Id).parse(1)]).toEqual([1, '1']);
});

test('messages name one check each, and message takes the rest', () => {
  const options = { min: 3, format: 'email', pattern: /@/, refine: () => false };
  const Email = MapSchema.from(
    Field.string({ ...options, message: 'Bad', messages: { min: 'Short', format: 'No email', refine: 'Mine' } }),
  );
  expect(messagesOf(Email, 'a')).toEqual(['Short', 'Bad', 'No email', 'Mine']);
  expect(messagesOf(Email, 1)).toEqual(['Bad']);
  const dated = Field.date({ max: day, messages: { max: 'Late' } });
  expect(messagesOf(MapSchema.from(dated), new Date())).toEqual(['Late']);
});

test('a mistaken option is refused', () => {
  const builds = [
    () => Field.string({ messages: { minLength: 'Short' } }),
    () => Field.string({ messages: 'Short' }),
    () => Field.string({ format: ['hex', {}] }),
    () => Field.integer({ trim: true }),
    () => Field.list(text, { coerce: true }),
    () => Field.integer({ default: 1, prefault: 1 }),
    () => Field.union(text),
    () => Field.tuple([Field.string({ key: 'a' })]),
  ];
  for (const build of builds) expect(build).toThrow(SchemaError);
});
