import { coerce } from '@kit/core';
import * as k from '@kit/fluent';
import * as r from '@kit/rules';
import * as s from '@kit/sugar';
import { faults } from '@kit/testing';
import { describe, expect, test } from 'vitest';

const query = (text) => new URLSearchParams(text);
const [text, box, number] = [k.string(), k.boolean(), k.number()];
const ABSENT = Symbol();
const holding = (value) => (value === ABSENT ? {} : { f: value });

/** The same fields as a query, as `FormData`, and as the object that `node:querystring` gives. */
function ways(sent) {
  const [data, plain] = [new FormData(), {}];
  for (const [name, value] of query(sent)) {
    data.append(name, value);
    plain[name] = name in plain ? [plain[name], value].flat() : value;
  }
  return [query(sent), data, Object.freeze(plain)];
}

const Site = text.url().or(k.literal(''));

test.each([
  [k.record(text, k.object({ on: box })), 'f[example.com][on]=true', { 'example.com': { on: true } }],
  [k.record(text, k.object({ on: box })), 'f[a[0]][on]=1', { 'a[0]': { on: true } }],
  [k.record(text, k.tuple([number, number])), 'f[a]=&f[b]=1&f[b]=2', { b: [1, 2] }],
  [k.tuple([number, number]), 'f[]=5&f[1]=6', [6, 5]],
  [k.record(text, k.record(text, number)), 'f[a.b][c.d]=1&f[a.b][e]=2', { 'a.b': { 'c.d': 1, e: 2 } }],
  [k.record(text, k.array(number)), 'f[a.b][]=1&f[v1.2][0]=2', { 'a.b': [1], 'v1.2': [2] }],
  [k.object({ 'a.b': k.object({ n: number }) }), 'f[a.b][n]=1', { 'a.b': { n: 1 } }],
  [k.object({ a: k.object({ b: number }) }), 'f[a.b]=1', { a: { b: 1 } }],
  [k.array(text), 'f[]=a&f=b', ['a', 'b']],
  [k.array(text), 'f=a&f=b&f[]=c', ['a', 'b', 'c']],
  [k.object({ l: k.array(text) }), 'f.l=a&f[l]=b', { l: ['a', 'b'] }],
  [k.record(text, k.array(text)), 'f[x][]=a&f[x]=b', { x: ['a', 'b'] }],
  [k.tuple([text.optional(), text]), 'f=&f=b', [undefined, 'b']],
  [k.tuple([text.optional(), text]), 'f[]=&f[]=b', [undefined, 'b']],
  [k.tuple([text.optional(), text]), 'f[1]=b', [undefined, 'b']],
  [k.tuple([box, text]), 'f[1]=b', [false, 'b']],
  [k.tuple([number.nullable(), number.nullable()]), 'f=&f=', [null, null]],
  [k.record(text, k.tuple([number.nullable(), number])), 'f[x]=&f[x]=2', { x: [null, 2] }],
  [Site, 'f=', ''],
  [Site.optional(), 'f=', ''],
  [k.enum(['', 'open']).default('open'), 'f=', ''],
  [k.enum(['', 'open']).default('open'), '', 'open'],
  [k.array(Site), 'f=&f=https://a.b', ['', 'https://a.b']],
  [k.record(text, Site), 'f[x]=', { x: '' }],
  [k.object({ site: Site }), 'f.site=', { site: '' }],
])('%s reads %s, with or without the option', (schema, sent, value) => {
  const object = k.object({ f: schema });
  for (const input of ways(sent).slice(0, 2)) expect(coerce(object).parse(input)).toStrictEqual(holding(value));
  for (const input of ways(sent)) expect(coerce(object, { from: 'form' }).parse(input)).toStrictEqual(holding(value));
});

test('two names for one value are an issue', () => {
  const schema = coerce(k.object({ a: k.object({ b: text }) }));
  expect(faults(schema, query('a.b=1&a[b]=2'))).toEqual(['a.b: invalid_type']);
  expect(faults(schema, { a: { b: '1' }, 'a.b': '2' })).toEqual(['a.b: invalid_type']);
});

test.each([new Blob([]), new File([], 'undefined'), new File([], '')])(
  'an untouched file input is absent: %#',
  (none) => {
    const schema = coerce(k.object({ one: k.file().optional(), many: k.array(k.file()) }));
    const data = new FormData();
    for (const name of ['one', 'many']) data.append(name, none);
    for (const input of [data, { one: none, many: [none] }]) expect(schema.parse(input)).toStrictEqual({ many: [] });
    expect(schema.parse({ one: new File([], 'empty.txt'), many: [] }).one.name).toBe('empty.txt');
  },
);

const Address = k.object({ city: text, at: k.object({ zip: text }) });

test.each([
  [box, '', false],
  [k.array(text), '', []],
  [k.object({ on: box }), '', { on: false }],
  [k.json(), 'f=', null],
  [k.json().optional(), 'f=', ABSENT],
  [k.array(k.json()), 'f=1&f=', ['1']],
  [s.toBool(), '', false],
  [k.array(box), 'f[0]=on&f[2]=on', [true, false, true]],
  [k.array(number.nullable()), 'f[0]=1&f[2]=2', [1, null, 2]],
  [k.enum(['a\r\nb']), 'f=a%0D%0Ab', 'a\r\nb'],
  [k.object({ card: text.nullable() }).or(k.object({ iban: text })), 'f.iban=x', { iban: 'x' }],
  [k.object({ card: text.optional() }).or(k.object({ iban: text })), 'f.card=&f.iban=x', { iban: 'x' }],
  [box.default(true), '', false],
  [box.default(true), 'f=on', true],
  [box.prefault(true), '', false],
  [s.defaultTo(true).and(s.isBool()), '', false],
  [r.boolean([r.withDefault(true)]), '', false],
  [k.coerce.boolean().default(true), '', false],
  [k.array(text).default(['a']), '', []],
  [k.object({ on: box }).default({ on: true }), '', { on: false }],
  [box.optional(), '', ABSENT],
  [box.default(true).optional(), '', ABSENT],
  [text.default('a'), 'f=', 'a'],
  [box, 'f=0&f=1', true],
  [box, 'f=&f=on', true],
  [box, 'f=0', false],
  [k.array(k.object({ on: box })), 'f[0][on]=0&f[0][on]=1&f[1][on]=0', [{ on: true }, { on: false }]],
  [Address.optional(), 'f.city=&f.at.zip=', ABSENT],
  [Address.nullable(), 'f[city]=&f[at][zip]=', null],
  [k.enum(['a', 'b']).nullable(), '', null],
  [k.array(number.nullable()), 'f=&f=2', [null, 2]],
  [k.array(number.nullable()), 'f[]=1&f[]=', [1, null]],
  [k.array(number.nullable()), 'f[0]=&f[1]=2', [null, 2]],
  [k.array(number.nullable()), 'f=', [null]],
  [k.array(number.default(1)), 'f=&f=2', [1, 2]],
  [k.array(number), 'f=&f=2', [2]],
  [k.record(text, number.nullable()), 'f[a]=&f[b]=2', { a: null, b: 2 }],
  [text.max(3), 'f=a%0D%0Ab', 'a\nb'],
  [k.array(text), 'f=a%0D%0Ab', ['a\nb']],
])('in a form, %s reads %j', (schema, sent, value) => {
  const form = coerce(k.object({ f: schema }), { from: 'form' });
  for (const input of ways(sent)) expect(form.parse(input)).toStrictEqual(holding(value));
});

test.each([
  [Address.optional(), { city: '', at: { zip: '' } }, ABSENT],
  [Address.nullable(), { city: '', at: { zip: '' } }, null],
  [k.array(Address.nullable()), [{ city: '' }], [null]],
  [number.optional(), NaN, ABSENT],
  [k.date().nullable(), new Date(NaN), null],
  [k.array(number.nullable()), [NaN, 2], [null, 2]],
  [k.array(text).nullable(), null, null],
  [k.array(text).optional(), [], []],
])("in a form library's values, %s reads %j", (schema, given, value) => {
  expect(coerce(k.object({ f: schema }), { from: 'form' }).parse({ f: given })).toStrictEqual(holding(value));
});

test('a blank that is needed is required, and a repeated text is still an issue', () => {
  const form = coerce(k.object({ n: number, a: Address, q: text }), { from: 'form' });
  expect(faults(form, { n: NaN, a: { city: '' }, q: ['a', 'b'] })).toEqual([
    'n: required',
    'a.city: required',
    'a.at.zip: required',
    'q: invalid_type',
  ]);
});

test('without the option, a plain object is not a form', () => {
  const schema = k.object({ on: box.default(true), list: k.array(text), note: text });
  const input = { note: 'a\r\nb' };
  expect(coerce(schema, { from: 'form' }).parse(input)).toEqual({ on: false, list: [], note: 'a\nb' });
  expect(faults(coerce(schema), input)).toEqual(['list: required']);
  expect(coerce(schema).parse(query('note=a%0D%0Ab'))).toEqual({ on: true, list: [], note: 'a\r\nb' });
  expect(() => coerce(schema, { from: 'query' })).toThrow("from is 'form'");
});

describe('what React Hook Form makes of its inputs', () => {
  class Files {
    [Symbol.toStringTag] = 'FileList';
    constructor(...files) {
      Object.assign(this, files, { length: files.length });
    }
  }
  const [a, b] = [new File(['a'], 'a'), new File(['b'], 'b')];
  const read = (field, x) => coerce(k.object({ x: field }), { from: 'form' }).validate({ x });

  test('reads a FileList as its files', () => {
    expect(read(k.file(), new Files(a)).value.x).toBe(a);
    expect(read(k.file(), new Files(a, b)).ok).toBe(false);
    expect(read(k.file(), new Files()).issues).toMatchObject([{ code: 'required' }]);
    expect(read(k.file().optional(), new Files()).value).toEqual({});
    expect(read(k.array(k.file()), new Files(a, b)).value.x.map(({ name }) => name)).toEqual(['a', 'b']);
    expect(read(k.array(k.file()), new Files()).value).toEqual({ x: [] });
  });

  test('reads no choice as absent, unless the schema takes that value', () => {
    const Size = k.enum(['s', 'm']);
    expect(read(Size, null).issues).toMatchObject([{ code: 'required' }]);
    expect(read(Size.optional(), null).value).toEqual({});
    expect(read(Size.nullish(), null).value).toEqual({ x: null });
    expect(read(k.array(Size), false).value).toEqual({ x: [] });
    expect(read(k.array(Size).or(k.literal(false)), false).value).toEqual({ x: false });
    expect(coerce(k.object({ x: Size.optional() })).is({ x: null })).toBe(false);
  });
});

test('reading an object as a form does not make it one for another schema', () => {
  const Post = k.object({ title: k.string(), draft: k.boolean() });
  const sent = Object.freeze({ title: 'Kit' });
  expect(coerce(Post, { from: 'form' }).parse(sent)).toEqual({ title: 'Kit', draft: false });
  expect(coerce(Post).is(sent)).toBe(false);
});
