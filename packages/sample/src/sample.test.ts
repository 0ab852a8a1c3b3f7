import { SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { fromJsonSchema } from '@kit/json-schema';
import { sample } from '@kit/sample';
import * as s from '@kit/sugar';
import { snapshot } from '@kit/testing';
import { describe, expect, it, vi } from 'vitest';

const text = k.string();
const samples = (schema, count = 12, options) =>
  Array.from({ length: count }, (_, seed) => sample(schema, { seed, ...options }));

/** Holds some samples to being valid, and gives how many differ. */
function variety(schema, count) {
  const values = samples(schema, count);
  expect(values.filter((value) => !schema.is(value))).toEqual([]);
  return new Set(values.map((value) => snapshot(value))).size;
}

const Expression = k.lazy(() =>
  k.union([...'+-*/%^'].map((op) => k.object({ op: k.literal(op), a: Expression, b: Expression })).concat(k.integer())),
);
const Tree = k.object({ name: text, children: k.array(k.lazy(() => Tree)), next: k.lazy(() => Tree).nullable() });

describe('sample', () => {
  const formats = `email url uri hostname uuid ulid cuid cuid2 nanoid ipv4 ipv6 ip cidr mac isoDate isoTime isoDateTime
    isoDuration e164 creditCard jwt base64 hex hexColor digits letters alphanumeric lowercase uppercase mixedCase`;
  it.each(formats.split(/\s+/))('makes varied text of the format %s', (format) => {
    expect(variety(text[format]())).toBeGreaterThan(8);
  });

  it.each([
    /^[A-Z]{2}-\d{4}$/,
    /^(?=.*[a-z])(?=.*[A-Z])(?=.*\d)(?=.*[!@#]).{12,}$/,
    /^(?!-)[a-z-]+(?<!-)$/i,
    /^(\w+)-(?<n>\d+)=\1\k<n>$/,
    /^\p{Script=Greek}+\p{Emoji_Presentation}$/u,
    /^[^\0-\x7f]{2}$/,
    /\bcat\b|^dog\s\S+?$/m,
    /^[\]\\/.-]{3}\{x}\t\u00e9$/,
  ])('makes text that matches %s', (pattern) => {
    expect(variety(text.regex(pattern))).toBeGreaterThan(3);
  });

  it.each([
    text.length(300),
    text.regex(/^[a-f\d]+$/).length(40),
    text.regex(/[A-Z]/).regex(/\d/).regex(/[^\w]/).min(12),
    text.min(12).mixedCase().regex(/\d/).regex(/[!?]/),
    text.min(10).regex(/[a-z]/).regex(/[A-Z]/).regex(/\d/).max(20),
    text.email().max(10),
    text.email().min(40),
    text.email().endsWith('@corp.example'),
    text.url({ protocols: ['wss'] }).max(20),
    text.uuid({ version: 7 }),
    text.isoDateTime({ offset: 'none' }),
    text.startsWith('a').includes('-').endsWith('z').length(6),
    text.trim().toLowerCase().email(),
    text.digits().length(4).toInt().min(1990).max(2030),
    text
      .toInt()
      .min(1e6)
      .max(1e6 + 99),
    text.isoDate().toDate().future(),
    text
      .decodeBase64()
      .fromJson()
      .pipe(k.object({ id: text.uuid() })),
    text.transform(Number).pipe(k.integer().min(500).max(600)),
    text.url().transform((url) => new URL(url)),
    k.preprocess((value) => value, text.email()),
    k.codec(text, k.bigint().min(10n ** 20n), { decode: BigInt, encode: String }),
    k.coerce.integer().min(1),
    k.number().gt(0).lt(1e-9),
    k.number().multipleOf(0.07).min(1).max(5),
    k.integer().multipleOf(77).multipleOf(101),
    k.integer().min(1e300),
    k.number().negative().fractional(),
    k
      .bigint()
      .gt(-(10n ** 30n))
      .lt(-(10n ** 29n))
      .multipleOf(1000n),
    k.date().before('now', { distance: 18, unit: 'year' }),
    k.date().within(2, 'day'),
    k.templateLiteral([k.integer().min(0), k.enum(['px', 'em'])]),
    k
      .array(k.enum([...'abcdefgh']))
      .unique()
      .min(8),
    k.array(text).contains('x').length(3),
    k.set(k.integer().min(0).max(9)).min(5),
    k.map(k.date(), k.json()).min(2),
    k.record(k.integer(), text).minKeys(2),
    k.tuple([text, k.number().optional()]).rest(k.boolean()),
    k
      .object({ a: text.optional(), b: text.exactOptional(), ['__proto__']: text })
      .strict()
      .minKeys(3),
    k.object({ a: text }).and(k.union([k.object({ t: k.literal(1) }), k.object({ b: text.email() })])),
    k.oneOf([k.integer().multipleOf(2), k.integer().multipleOf(3)]),
    k.integer().refine((n) => n % 20 === 0),
    k.object({ a: text.min(8), b: text }).refine(({ a, b }) => a === b, { path: ['b'] }),
    k.object({ a: k.integer(), b: k.integer().refine((b, ctx) => b > ctx.parent.a) }),
    s.shape({
      t: s.isOneOf([1, 2]),
      x: s.when(s.shape({ t: s.isEq(1) }), { then: s.isEmail(), otherwise: s.isInt() }),
    }),
    Expression,
    Tree,
  ])('makes varied values of %s', (schema) => {
    expect(variety(schema)).toBeGreaterThan(6);
  });

  it.each([
    { type: 'string', pattern: '^[a-z]+$', minLength: 30 },
    { patternProperties: { '^x-[a-z]+$': { type: 'integer' } }, additionalProperties: false, minProperties: 2 },
    { type: 'array', items: { type: 'integer' }, contains: { type: 'integer', minimum: 1e6 }, minContains: 2 },
    { properties: { a: { type: 'number' }, b: { type: 'string' }, c: false }, dependentRequired: { a: ['b', 'd'] } },
    { properties: { a: { type: 'number' }, b: { type: 'string' } }, oneOf: [{ required: ['a'] }, { required: ['b'] }] },
    { properties: { next: { $ref: '#' }, id: { type: 'integer' } }, required: ['id'] },
    {
      properties: { country: { enum: ['US', 'NL'] }, zip: { type: 'string' } },
      required: ['country', 'zip'],
      if: { properties: { country: { const: 'US' } } },
      then: { properties: { zip: { pattern: '^\\d{5}$' } } },
      else: { properties: { zip: { pattern: '^\\d{4} [A-Z]{2}$' } } },
    },
  ])('makes varied values of the imported %j', (document) => {
    expect(variety(fromJsonSchema(document))).toBeGreaterThan(6);
  });

  it('makes files and instances', () => {
    expect(variety(k.file().min(10).max(20).mime(['image/*']))).toBeGreaterThan(0);
    expect(sample(k.instanceOf(URL))).toBeInstanceOf(URL);
  });

  it('reaches every branch, and both sides of optional and nullable', () => {
    const values = samples(k.object({ a: k.union([text, k.number()]).nullish() }), 60);
    const kinds = values.map((value) => ('a' in value ? (value.a === null ? 'null' : typeof value.a) : 'absent'));
    expect(new Set(kinds)).toEqual(new Set(['absent', 'null', 'string', 'number']));
  });

  it('gives the same value for the same seed, also on another day', () => {
    const Person = k.object({ born: k.date().past(), tree: Tree });
    const first = samples(Person, 3);
    vi.useFakeTimers({ now: Date.now() + 1e9 });
    const later = samples(Person, 3);
    vi.useRealTimers();
    expect(later).toEqual(first);
    expect(sample(text.uuid())).not.toBe(sample(text.uuid()));
    expect(() => sample(text, { seed: NaN })).toThrow('A seed is a whole number');
  });

  it('is plausible where a format or examples say how', () => {
    expect(sample(text.email())).toMatch(/^[a-z]+\d+@example\.\w+$/);
    expect(sample(fromJsonSchema({ type: 'string', format: 'date' }))).toMatch(/^20\d\d-\d\d-\d\d$/);
    for (const hash of samples(text.hex().length(64))) expect(new Set(hash).size).toBeGreaterThan(8);
    const cities = samples(text.min(2).meta({ examples: ['Oslo', 'Lima', 'x'] }), 40);
    expect(cities.filter((city) => ['Oslo', 'Lima'].includes(city)).length).toBeGreaterThan(24);
    expect(cities).not.toContain('x');
    const example = { sum: [42] };
    const Rare = k.custom((value) => value?.sum?.[0] === 42).meta({ examples: [example] });
    for (const value of samples(Rare)) expect([value, value.sum === example.sum]).toEqual([example, false]);
  });

  it('gives up soon on a refinement that refuses all, and names the path', () => {
    let calls = 0;
    const Code = text.refine(() => ++calls < 0, 'Unknown code');
    const Order = k.object({ lines: k.array(k.object({ code: Code }).refine(() => true)).min(1) });
    expect(() => sample(Order)).toThrow(SchemaError);
    expect(calls).toBeLessThanOrEqual(2000);
    expect(() => sample(Order)).toThrow('Found no valid value for lines[0].code: Unknown code');
    expect(variety(k.object({ a: Code.optional(), b: k.array(Code), c: Code.or(k.literal(1)) }), 3)).toBe(1);
  });

  it('says why there is no value', () => {
    const Endless = k.object({ next: k.lazy(() => Endless) });
    expect(() => sample(Endless)).toThrow('has no end');
    expect(() => sample(k.object({ a: k.never() }))).toThrow('for a: it takes none');
    const Throwing = k.object({ a: text.transform(() => JSON.parse('')) });
    expect(() => sample(Throwing)).toThrow('for a: a callback threw');
  });

  it('hands its context to callbacks', () => {
    const Even = k.integer().refine((n, { context }) => n % context.step === 0);
    expect(samples(Even, 5, { context: { step: 2 } }).every((n) => n % 2 === 0)).toBe(true);
  });

  it('takes an async schema only when told to skip those parts, and never runs them', () => {
    const check = vi.fn(async () => true);
    const User = k.object({ email: text.email().refineAsync(check) });
    expect(() => sample(User)).toThrow(/for email: it is async.*skipAsync/);
    expect(sample(User, { skipAsync: true }).email).toContain('@');
    expect(check).not.toHaveBeenCalled();
  });
});

it('gives up at once on a size that would not fit in memory', () => {
  expect(() => sample(k.object({ a: k.string().min(1e9) }))).toThrow('for a: a size of 1000000000 is too large');
  expect(sample(k.object({ a: k.array(k.number()).min(1e9).optional() }))).toEqual({});
});

it('gives up on a value whose lists multiply to over a million parts', () => {
  const list = (item) => k.array(item).min(1100);
  expect(() => sample(list(list(k.boolean())))).toThrow('the whole value would have over a million parts');
}, 60_000);
