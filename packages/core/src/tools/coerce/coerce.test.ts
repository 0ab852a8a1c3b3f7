import { coerce } from '@kit/core';
import * as k from '@kit/fluent';
import { accepted, faults } from '@kit/testing';
import { afterEach, expect, test, vi } from 'vitest';

const query = (text) => new URLSearchParams(text);

afterEach(() => vi.unstubAllEnvs());

test.each([
  [k.number(), '1.5', 1.5],
  [k.integer().min(1), '2', 2],
  [k.bigint(), '9007199254740993', 9007199254740993n],
  [k.boolean(), 'false', false],
  [k.date(), '1970-01-01', new Date(0)],
  [k.enum([1, 2]), '2', 2],
  [k.literal(true), 'on', true],
  [k.number().optional(), '', undefined],
  [k.number().default(3), '', 3],
  [k.number().nullable(), '1', 1],
  [k.number().or(k.boolean()), 'yes', true],
  [k.literal('auto').or(k.number()), '1', 1],
  [k.array(k.number()), '1', [1]],
  [k.set(k.number()), ['1', '2'], new Set([1, 2])],
  [k.tuple([k.number(), k.boolean()]), ['1', '1'], [1, true]],
  [k.record(k.string(), k.number()), { 1: '1' }, { 1: 1 }],
  [k.number().transform((n) => n + 1), '1', 2],
  [k.number().fallback(0), '5', 5],
])('%s reads %j', (schema, input, output) => {
  expect(coerce(schema).parse(input)).toEqual(output);
});

test('a value that already fits is left alone', () => {
  expect([42, '42'].map(coerce(k.string().or(k.number())).parse)).toEqual([42, '42']);
  expect(coerce(k.unknown()).parse('1')).toBe('1');
});

test('nothing is lost or guessed', () => {
  expect(accepted(coerce(k.number()), ['', '12px', null, true, ['1', '2']])).toEqual([]);
  expect(accepted(coerce(k.string()), [undefined, null, 1])).toEqual([]);
  expect(accepted(coerce(k.date()), ['2024-02-30', 0])).toEqual([]);
  expect(faults(coerce(k.object({ n: k.number() })), { n: '' })).toEqual(['n: required']);
});

test('the original schema stays strict, and what a conversion hands on is not coerced', () => {
  const schema = k.object({ n: k.number() });
  expect([coerce(schema).is({ n: '1' }), schema.is({ n: '1' })]).toEqual([true, false]);
  expect(faults(coerce(k.string().fromJson().pipe(schema)), '{"n":"1"}')).toEqual(['n: invalid_type']);
});

test('process.env', () => {
  vi.stubEnv('KIT_PORT', '80');
  vi.stubEnv('KIT_HOST', '');
  const Env = k.object({ KIT_PORT: k.integer(), KIT_HOST: k.string().default('localhost'), KIT_DEBUG: k.boolean() });
  expect(faults(coerce(Env), process.env)).toEqual(['KIT_DEBUG: required']);
  expect(coerce(Env.omit(['KIT_DEBUG'])).parse(process.env)).toEqual({ KIT_PORT: 80, KIT_HOST: 'localhost' });
});

test('repeated keys become arrays, and blanks are absent', () => {
  const schema = coerce(k.object({ id: k.array(k.number()), q: k.string().optional() }));
  expect(schema.parse(query('id=1&id=&id=2&q='))).toStrictEqual({ id: [1, 2] });
  expect(faults(schema, query('q=a&q=b'))).toEqual(['q: invalid_type']);
});

test('in a form, an unticked box is false and an unsent list is empty', () => {
  const schema = coerce(
    k.object({ a: k.boolean(), b: k.boolean(), c: k.boolean().optional(), list: k.array(k.string()) }),
  );
  expect(schema.parse(query('a=on'))).toStrictEqual({ a: true, b: false, list: [] });
});

test('dotted and bracketed names nest, unless the schema declares them', () => {
  const schema = coerce(
    k.object({
      at: k.object({ x: k.number(), y: k.number() }),
      tags: k.array(k.string()),
      rows: k.array(k.object({ n: k.number() })),
      'at.z': k.number(),
    }),
  );
  expect(schema.parse(query('at.x=1&at[y]=2&tags[]=a&tags[]=b&rows[10].n=4&rows[2][n]=3&at.z=5'))).toEqual({
    at: { x: 1, y: 2 },
    tags: ['a', 'b'],
    rows: [{ n: 3 }, { n: 4 }],
    'at.z': 5,
  });
});

test('names cannot reach a prototype, or make a huge array', () => {
  const schema = coerce(k.object({ a: k.object({}).loose(), list: k.array(k.string()) }).loose());
  const output = schema.parse(
    query('__proto__.x=1&a[__proto__][x]=1&a.__proto__=1&constructor.prototype.x=1&list[999999999]=a'),
  );
  expect([output.x, output.a.x, {}.x]).toEqual([undefined, undefined, undefined]);
  expect(output.list).toEqual(['a']);
});

test('FormData keeps files, and an untouched file input is absent', () => {
  const form = new FormData();
  form.append('photos', new File(['a'], 'a.png'));
  form.append('cv', new File([], ''));
  const output = coerce(k.object({ photos: k.array(k.instanceOf(File)), cv: k.instanceOf(File).optional() })).parse(
    form,
  );
  expect(Object.keys(output)).toEqual(['photos']);
  expect(output.photos.map(({ name }) => name)).toEqual(['a.png']);
});

test('it reaches tagged unions, intersections, recursion and async schemas', async () => {
  const tagged = k.object({ v: k.literal(1), n: k.number() }).or(k.object({ v: k.literal(2), on: k.boolean() }));
  expect(coerce(tagged).parse(query('v=2&on=1'))).toEqual({ v: 2, on: true });
  expect(faults(coerce(tagged), query('v=1&n=a'))).toEqual(['n: invalid_type']);
  expect(coerce(k.object({ a: k.number() }).and(k.object({ b: k.number() }))).parse(query('a=1&b=2'))).toEqual({
    a: 1,
    b: 2,
  });
  const List = k.object({ n: k.number(), next: k.lazy(() => List).optional() });
  expect(coerce(List).parse(query('n=1&next.n=2&next.next.n=3'))).toEqual({ n: 1, next: { n: 2, next: { n: 3 } } });
  expect(await coerce(k.number().refineAsync(async (n) => n === 1)).parseAsync('1')).toBe(1);
});

test('a form that sends nothing for a recursive object ends', () => {
  const Loop = k.object({ left: k.lazy(() => Loop), right: k.lazy(() => Loop) });
  expect(coerce(Loop).validate(query('')).ok).toBe(false);
});

const field = (schema, sent, options) => coerce(k.object({ f: schema }), options).parse(query(sent));

test.each([
  [k.string().nullable(), 'f=', { f: null }],
  [k.number().nullable(), 'f=+', { f: null }],
  [k.enum(['a']).or(k.null()), 'f=', { f: null }],
  [k.boolean().nullable(), 'f=', { f: null }],
  [k.boolean().nullable(), '', { f: false }],
  [k.string().nullish(), 'f=', {}],
  [k.string().nullable().default('a'), 'f=', { f: 'a' }],
  [k.object({ nick: k.string().nullable() }), 'f.nick=', { f: { nick: null } }],
  [k.object({ nick: k.string().nullable() }).optional(), 'f.nick=', {}],
  [
    k.array(k.object({ a: k.number(), b: k.date().nullable() })),
    'f[0].a=1&f[0].b=&f[1].a=',
    { f: [{ a: 1, b: null }] },
  ],
  [k.record(k.string(), k.object({ n: k.number() })), 'f[x][n]=1&f.y.n=2', { f: { x: { n: 1 }, y: { n: 2 } } }],
  [k.record(k.string(), k.record(k.string(), k.number())), 'f[x][n]=1', { f: { x: { n: 1 } } }],
  [k.record(k.string(), k.array(k.number())), 'f[x][]=1&f[y][0]=2&f[v1.2]=3', { f: { x: [1], y: [2], 'v1.2': [3] } }],
  [k.record(k.string(), k.number()), 'f[example.com]=1', { f: { 'example.com': 1 } }],
  [k.object({}).loose(k.object({ n: k.number() })), 'f[x][n]=1', { f: { x: { n: 1 } } }],
  [k.array(k.string()), 'f[01]=b&f[2]=c&f[]=d&f[00]=a', { f: ['a', 'b', 'c', 'd'] }],
  [k.record(k.integer(), k.boolean()), 'f[7]=on', { f: { 7: true } }],
  [k.array(k.number()).readonly(), 'f=1', { f: [1] }],
  [k.number().exactOptional(), 'f=', {}],
  [k.number().exactOptional(), 'f=1', { f: 1 }],
  [k.boolean().prefault(true), '', { f: true }],
  [k.object({ n: k.number().default(1) }).prefault({}), 'f.n=2', { f: { n: 2 } }],
  [k.codec(k.number(), k.date(), { decode: (n) => new Date(n), encode: Number }), 'f=0', { f: new Date(0) }],
  [k.templateLiteral([k.number(), 'px']), 'f=1px', { f: '1px' }],
  [k.coerce.boolean(), '', { f: false }],
  [k.coerce.number().nullable(), 'f=', { f: null }],
  [k.json(), 'f.a=1', { f: { a: '1' } }],
])('a field of %s reads the form %s', (schema, sent, output) => {
  expect(field(schema, sent)).toStrictEqual(output);
});

test('a key that takes null is still needed', () => {
  const schema = coerce(k.object({ nick: k.string().nullable(), data: k.json() }));
  expect(faults(schema, query(''))).toEqual(['nick: required', 'data: required']);
  expect(schema.parse({ nick: '', data: 1 })).toEqual({ nick: null, data: 1 });
});

test('the dotted keys of a record that is already nested stay whole', () => {
  const Hosts = k.record(k.string(), k.object({ port: k.number() }));
  expect(coerce(Hosts).parse({ 'example.com': { port: '1' } })).toEqual({ 'example.com': { port: 1 } });
});

test('files are read wherever they stand', () => {
  const [file, form] = [new File(['a'], 'a.png', { type: 'image/png' }), new FormData()];
  for (const name of ['one', 'list', 'rows[0].file', 'byName[x][file]']) form.append(name, file);
  form.append('none', new File([], ''));
  const Row = k.object({ file: k.file().mime('image/*') });
  const shape = { one: k.file(), list: k.array(k.file()), rows: k.array(Row), byName: k.record(k.string(), Row) };
  const output = coerce(k.object({ ...shape, none: k.file().nullable() })).parse(form);
  const files = [output.one, output.list[0], output.rows[0].file, output.byName.x.file];
  expect([...files.map(({ name }) => name), output.none]).toEqual(['a.png', 'a.png', 'a.png', 'a.png', null]);
});

test.each([
  [k.array(k.string()), 'f=a, b,,c', ['a', 'b', 'c']],
  [k.array(k.number()), 'f=1,2&f=3', [1, 2, 3]],
  [k.set(k.number()), 'f=1,2', new Set([1, 2])],
  [k.tuple([k.number().nullable(), k.boolean()]), 'f=,on', [null, true]],
  [k.string(), 'f=a,b', 'a,b'],
  [k.array(k.string()), 'f[0]=a,b', ['a,b']],
  [coerce(k.array(k.string()), { separator: ':' }), 'f=a:b,c', ['a', 'b,c']],
])('with a separator, %s reads %s', (schema, sent, output) => {
  expect(field(schema, sent, { separator: ',' })).toEqual({ f: output });
});

test('a separator splits only text, and only when it is given', () => {
  const Env = k.object({ HOSTS: k.array(k.string()) });
  expect(coerce(Env, { separator: ',' }).parse({ HOSTS: 'a,b' })).toEqual({ HOSTS: ['a', 'b'] });
  expect(coerce(Env, { separator: ',' }).parse({ HOSTS: ['a,b'] })).toEqual({ HOSTS: ['a,b'] });
  expect(coerce(Env).parse({ HOSTS: 'a,b' })).toEqual({ HOSTS: ['a,b'] });
  expect(() => coerce(Env, { separator: '' })).toThrow('separator');
});

test('a blank item of a tuple holds its place', () => {
  const read = (items, text) => coerce(k.object({ t: k.tuple(items) })).parse(query(text)).t;
  const maybe = k.string().optional();
  expect(read([maybe, maybe], 't[0]=&t[1]=b')).toEqual([undefined, 'b']);
  expect(read([maybe, maybe], 't[0]=a&t[1]=&t[2]=')).toEqual(['a']);
  expect(read([k.string().nullable(), k.number(), k.date().nullable()], 't[0]=&t[1]=2&t[2]=')).toEqual([null, 2, null]);
});
