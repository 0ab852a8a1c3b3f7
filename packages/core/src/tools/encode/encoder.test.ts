import { cached, coerce, encoder, SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { faults } from '@kit/testing';
import { describe, expect, it } from 'vitest';

const Int = k.string().toInt();
const Day = k.string().isoDate().toDate();
const day = new Date('2024-02-29');
const noon = new Date('2024-02-29T12:00:00Z');

/** Encodes a value, and holds the result to parsing as that value again. */
function encoded(schema, value) {
  const input = encoder(schema).parse(value);
  expect(schema.parse(input)).toEqual(value);
  expect(encoder(schema).is(value)).toBe(true);
  return input;
}

describe('encoder', () => {
  it.each([
    [Int, -12, '-12'],
    [k.string().toNumber(), -0, '-0'],
    [k.string().toNumber(), 1e21, '1e+21'],
    [k.string().digits().toInt(), 1.5e21, '1500000000000000000000'],
    [k.string().length(5).digits().toInt(), 501, '00501'],
    [
      k
        .string()
        .regex(/^\d+\.\d\d$/)
        .toNumber(),
      9.5,
      '9.50',
    ],
    [k.string().toBoolean(), false, 'false'],
    [k.string().oneOf(['on', 'off']).toBoolean(), true, 'on'],
    [k.string().toUpperCase().toBoolean(), true, '1'],
    [k.string().toDate(), day, '2024-02-29T00:00:00.000Z'],
    [Day, day, '2024-02-29'],
    [k.string().trim().isoDate().toDate().min(new Date(0)), day, '2024-02-29'],
    [k.string().isoDateTime().toDate(), day, '2024-02-29T00:00:00.000Z'],
    [k.string().isoDateTime({ offset: 'none' }).toDate(), noon, '2024-02-29T12:00:00.000'],
    [k.string().decodeBase64(), 'é', 'w6k='],
    [k.string().encodeBase64(), 'w6k=', 'é'],
    [
      k
        .string()
        .decodeBase64()
        .fromJson()
        .pipe(k.object({ n: Int })),
      { n: 1 },
      btoa('{"n":"1"}'),
    ],
  ])('writes %s as its checks want it', (schema, value, input) => {
    expect(encoded(schema, value)).toBe(input);
  });

  it('writes any date as toISOString does', () => {
    const back = encoder(k.string().toDate());
    for (let time = Date.parse('0000-01-01'); time < Date.parse('9999-12-31'); time += 1_234_567_891_237)
      expect(back.parse(new Date(time))).toBe(new Date(time).toISOString());
  });

  it('refuses what would not come back', () => {
    expect(faults(encoder(Day), noon)).toEqual(['invalid_format']);
    expect(faults(encoder(k.string().toDate()), new Date(8e15))).toEqual(['not_encodable']);
    expect(faults(encoder(k.string().trim()), ' a')).toEqual(['invalid_format']);
    const loop = [];
    loop.push(loop);
    for (const value of [undefined, NaN, 1n, [undefined], { at: day }, new Map(), loop, { toJSON: () => 1 }])
      expect(faults(encoder(k.string().fromJson()), value)).toEqual(['not_encodable']);
    expect(encoded(k.string().fromJson(), { a: undefined, b: [null] })).toBe('{"b":[null]}');
  });

  it('validates the value before it encodes, and reports all fields', () => {
    const Form = k.object({ n: k.string().digits().toInt().positive(), at: Day, tags: k.array(Int).max(1) });
    expect(faults(encoder(Form), { n: -1, at: '2024-02-29', tags: [1, 'x'] })).toEqual([
      'n: too_small',
      'at: invalid_type',
      'tags[1]: invalid_type',
      'tags: too_big',
    ]);
  });

  it('gives a refinement the output, and only a valid one', () => {
    const Range = k.object({ from: Day, to: Day }).refine(({ from, to }) => from.getTime() <= to.getTime());
    expect(encoded(Range, { from: day, to: day })).toEqual({ from: '2024-02-29', to: '2024-02-29' });
    expect(faults(encoder(Range), { from: day, to: new Date(0) })).toEqual(['custom']);
    expect(faults(encoder(Range), { from: day })).toEqual(['to: required']);
  });

  it('goes through containers and wrappers', () => {
    expect(encoded(k.tuple([Int, Day.nullable()]).rest(Int), [1, null, 2])).toEqual(['1', null, '2']);
    expect(encoded(k.record(Int, Int), { 7: 8 })).toEqual({ 7: '8' });
    expect(encoded(k.map(Day, k.set(Int)), new Map([[day, new Set([1])]]))).toEqual(
      new Map([['2024-02-29', new Set(['1'])]]),
    );
    expect(encoded(k.object({ a: Int.optional() }).loose(Day), { b: day })).toStrictEqual({ b: '2024-02-29' });
    expect(encoded(coerce(k.object({ a: cached(Int), b: k.integer() })), { a: 1, b: 2 })).toEqual({ a: '1', b: 2 });
    expect(faults(encoder(k.object({ a: Int }).strict()), { a: 1, b: 2 })).toEqual(['b: unknown_key']);
  });

  it('wants the value that a default fills in, and leaves out one that only the default gives', () => {
    const Page = k.object({ page: Int.min(1).default(1), q: k.string().min(1).default('') });
    expect(encoded(Page, { page: 1, q: '' })).toEqual({ page: '1' });
    expect(faults(encoder(Page), {})).toEqual(['page: required', 'q: required']);
    expect(encoded(Int.fallback(null), null)).toBe(null);
    expect(faults(encoder(Int.fallback(null)), 'x')).toEqual(['invalid_type']);
  });

  it('picks the branch of a union that keeps all of the value', () => {
    const Moment = k.union([Day, k.string().isoDateTime().toDate()]);
    expect([day, noon].map((date) => encoded(Moment, date))).toEqual(['2024-02-29', '2024-02-29T12:00:00.000Z']);
    const Either = k.union([k.object({ a: Int }), k.object({ a: k.number(), b: k.string() })]);
    expect(encoded(Either, { a: 1, b: 'x' })).toEqual({ a: 1, b: 'x' });
    expect(encoder(Either).parse({ a: 1, other: 0 })).toEqual({ a: '1' });
    expect(faults(encoder(k.oneOf([Int, k.string().length(2)])), 12)).not.toEqual([]);
  });

  it('refuses what an earlier branch would read as another value, unless a later one can say it', () => {
    const Time = k.codec(k.number(), k.date(), { decode: (time) => new Date(time), encode: Number });
    expect(faults(encoder(k.union([k.number(), Time])), day)).toEqual(['not_encodable']);
    expect(encoded(k.union([k.number(), Time, Day]), day)).toBe('2024-02-29');
    const Code = k.union([k.string().length(2), Int]);
    expect([faults(encoder(Code), 12), encoded(Code, 123)]).toEqual([['not_encodable'], '123']);
    const Id = k.union([Int, k.string()]);
    expect([faults(encoder(Id), '5'), encoded(Id, 'a')]).toEqual([['not_encodable'], 'a']);
    const Wider = k.union([k.object({ a: k.string() }), k.object({ a: k.string(), n: Int })]);
    expect(faults(encoder(Wider), { a: 'x', n: 1 })).toEqual(['not_encodable']);
    expect(encoder(Wider).parse({ a: 'x', other: 1 })).toEqual({ a: 'x' });
  });

  it('refuses what a nullable or a default would read as another value', () => {
    const Count = k.codec(k.number().nullish(), k.number(), { decode: (n) => n ?? 0, encode: (n) => n || null });
    for (const schema of [Count.nullable(), Count.default(3, { onNull: true })])
      expect([faults(encoder(schema), 0), encoded(schema, 1)]).toEqual([['not_encodable'], 1]);
    expect(encoded(Count.optional(), 0)).toBe(null);
    expect(encoded(Int.nullable().nullish(), null)).toBe(null);
  });

  it('looks at earlier branches all the way down a recursive union', async () => {
    const next = k.lazy(() => Chain).optional();
    const Chain = k.union([k.object({ next, a: Int }), k.object({ next, b: Int })]);
    const value = Array.from({ length: 100 }).reduce((rest) => ({ b: 1, next: rest }), { a: 1 });
    expect(encoded(Chain, value).b).toBe('1');
    const Taken = k.union([k.string().refine(async (text) => text === '1'), Int]);
    expect((await encoder(Taken).validateAsync(1)).ok).toBe(false);
    expect(await encoder(Taken).parseAsync(2)).toBe('2');
  });

  it('encodes both sides of and, also where both declare a key', () => {
    const Dated = k.object({ at: Day });
    const Named = k.object({ at: k.string().min(1), name: k.string() });
    const value = { at: day, name: 'a' };
    for (const other of [Named, Named.minKeys(1), k.object({ name: k.string() }).minKeys(1)])
      expect(encoded(Dated.and(other), value)).toEqual({ at: '2024-02-29', name: 'a' });
  });

  it('follows recursion, even to a schema that is defined later', () => {
    const back = encoder(k.array(k.lazy(() => Tree)));
    const Tree = k.object({ id: Int, children: k.array(k.lazy(() => Tree)) });
    expect(back.parse([{ id: 1, children: [{ id: 2, children: [] }] }])).toEqual([
      { id: '1', children: [{ id: '2', children: [] }] },
    ]);
    const loop = { id: 1, children: [] };
    loop.children.push(loop);
    expect(back.validate([loop]).issues.map(({ code }) => code)).toEqual(['too_deep']);
  });

  it('gives a codec only a valid value, and validates what it makes', async () => {
    const seen = [];
    const encode = (value) => (seen.push(value), String(value));
    const Big = k.codec(k.string().max(2), k.bigint().min(1n), { decode: BigInt, encode }).refine((n) => n !== 7n);
    expect(encoded(k.array(Big).readonly(), [12n])).toEqual(['12']);
    expect([0n, 'x', 7n, 100n].map((value) => faults(encoder(Big), value))).toEqual([
      ['too_small'],
      ['invalid_type'],
      ['custom'],
      ['too_big'],
    ]);
    expect(new Set(seen)).toEqual(new Set([12n, 100n]));
    const Later = k.codec(Int, k.date(), { decode: (time) => new Date(time), encode: async (date) => +date });
    expect(await encoder(k.object({ at: Later })).parseAsync({ at: new Date(5) })).toEqual({ at: '5' });
    expect(Later.parse('5')).toEqual(new Date(5));
  });

  it('goes through prefaults, exact optionals, getters and coercions', () => {
    const Query = k.object({
      page: Int.prefault('1'),
      size: Int.exactOptional(),
      at: k.coerce.date(),
      id: k.string().pipe(k.coerce.bigint()),
      data: k.json(),
      get more() {
        return k.array(Query, 'A list');
      },
    });
    const value = { page: 2, at: day, id: 1n, data: [1], more: [] };
    const input = { ...value, page: '2', id: '1' };
    expect(encoded(Query, { ...value, more: [value] })).toStrictEqual({ ...input, more: [input] });
    expect(faults(encoder(Query), { ...value, size: undefined })).toEqual(['size: required']);
  });

  it('waits for async checks', async () => {
    const back = encoder(k.object({ id: Int.refineAsync(async (id) => id !== 0) }));
    expect(await back.parseAsync({ id: 1 })).toEqual({ id: '1' });
    expect((await back.validateAsync({ id: 0 })).issues).toMatchObject([{ code: 'custom', path: ['id'] }]);
  });

  it('is a schema like any other', () => {
    expect(k.object({ at: encoder(Day) }).parse({ at: day })).toEqual({ at: '2024-02-29' });
  });

  it("takes what another library's schema leaves as it is", () => {
    const abs = { '~standard': { version: 1, vendor: 'other', validate: (value) => ({ value: Math.abs(value) }) } };
    expect([1, -1].map((n) => faults(encoder(k.object({ n: abs })), { n }))).toEqual([[], ['n: not_encodable']]);
  });

  it('names the path of a one-way transform', () => {
    const Order = k.object({ items: k.array(k.lazy(() => k.object({ price: k.string().transform(Number) }))) });
    expect(() => encoder(Order)).toThrow(SchemaError);
    expect(() => encoder(Order)).toThrow('The transform at items[*].price has no way back');
    expect(() => encoder(k.preprocess(String, k.string()))).toThrow('at the root');
    expect(() => encoder(k.tuple([k.string().around((input) => input)]))).toThrow('around at [0]');
  });
});
