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
