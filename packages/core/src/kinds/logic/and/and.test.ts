import { cached, coerce } from '@kit/core';
import * as k from '@kit/fluent';
import { faults } from '@kit/testing';
import { describe, expect, test, vi } from 'vitest';

const A = k.object({ a: k.string() });
const B = k.object({ b: k.number() });

test('the right side gets the output of the left, and a failure stops there', () => {
  const schema = k.string().trim().and(k.string().min(2));
  expect(schema.parse(' ab ')).toBe('ab');
  expect(faults(schema, ' a ')).toEqual(['too_small']);
  expect(faults(schema, 1)).toEqual(['invalid_type']);
});

test('objects both see the input, and their outputs merge', () => {
  expect(A.and(B).parse({ a: '', b: 1, c: 2 })).toEqual({ a: '', b: 1 });
  expect(faults(k.allOf([A, B, A]), {})).toEqual(['a: required', 'b: required']);
  expect(
    k
      .object({ in: A })
      .and(k.object({ in: B }))
      .parse({ in: { a: '', b: 1, c: 2 } }),
  ).toEqual({ in: { a: '', b: 1 } });
});

test.each([
  ['plain', A.strict().and(B.strict())],
  [
    'refined',
    A.strict()
      .refine(() => true)
      .and(B.strict()),
  ],
  ['lazy', k.lazy(() => A.strict()).and(B.strict())],
  ['union', A.strict().and(k.union([k.object({ z: k.null() }).strict(), B.strict()]))],
])('strictness covers the keys of both: %s', (_, schema) => {
  expect(schema.parse({ a: '', b: 1 })).toEqual({ a: '', b: 1 });
  expect(faults(schema, { a: '', b: 1, c: 1 })).toEqual(['c: unknown_key']);
});

test('a key that both declare must pass both, and keeps a conversion', () => {
  const schema = k.object({ a: k.string().trim() }).and(k.object({ a: k.string().max(3) }));
  expect(schema.parse({ a: ' a' })).toEqual({ a: 'a' });
  expect(faults(schema, { a: 'abcd' })).toEqual(['a: too_big']);
  expect(faults(schema, { a: 1 })).toEqual(['a: invalid_type']);
});

test('an object joins a record', () => {
  const schema = A.strict().and(k.record(k.string(), k.string()));
  expect(schema.parse({ a: '', z: '' })).toEqual({ a: '', z: '' });
  expect(faults(schema, { a: '', z: 1 })).toEqual(['z: invalid_type']);
});

test('json declares no keys', () => {
  for (const schema of [A.strict().and(k.json()), k.json().and(A.strict()), A.strict().and(k.json().nullable())])
    expect([schema.is({ a: '' }), schema.is({ a: '', z: '' })]).toEqual([true, false]);
  const nested = k.object({ in: A.strict() }).and(k.object({ in: k.json() }));
  expect(nested.is({ in: { a: '', z: '' } })).toBe(false);
  const open = A.strict().and(k.record(k.string(), k.json()));
  expect(open.parse({ a: '', z: [] })).toEqual({ a: '', z: [] });
});

const Maybe = k.object({ a: k.string().optional() });
const same = (value) => value;

const WRAPPERS = Object.entries({
  'or null': (schema) => schema.or(k.null()),
  'or text': (schema) => k.string().trim().or(schema),
  nullish: (schema) => schema.nullish(),
  default: (schema) => schema.default({}).or(k.null()),
  lazy: (schema) => k.lazy(() => schema.or(k.null())),
  cached: (schema) => cached(schema),
  around: (schema) => schema.around((input, next) => next(input)),
  coerce: (schema) => coerce(schema),
  preprocess: (schema) => k.preprocess(same, schema),
  'after a test': (schema) => k.not(k.null()).and(schema),
});

describe.each(WRAPPERS)('under %s', (_, wrap) => {
  test.each([
    ['left', (a, b) => k.allOf([wrap(a), b])],
    ['right', (a, b) => k.allOf([b, wrap(a)])],
    ['both', (a, b) => k.allOf([wrap(a), wrap(b)])],
  ])('on the %s, both sides are checked and kept', async (_, join) => {
    const schema = join(Maybe, B);
    expect(schema.parse({ a: 'x', b: 1, c: 1 })).toStrictEqual({ a: 'x', b: 1 });
    expect(await schema.parseAsync({ a: 'x', b: 1 })).toStrictEqual({ a: 'x', b: 1 });
    expect(faults(schema, { a: 1, b: 1 })).toEqual(['a: invalid_type']);
    expect(faults(schema, { a: 'x' })).toEqual(['b: required']);
    const strict = join(Maybe.strict(), B.strict());
    expect(strict.parse({ a: 'x', b: 1 })).toStrictEqual({ a: 'x', b: 1 });
    expect(faults(strict, { a: 'x', b: 1, c: 1 })).toEqual(['c: unknown_key']);
  });
});

test('values that are not objects still pass through both sides in turn', () => {
  expect(A.or(k.null()).and(B.or(k.null())).parse(null)).toBe(null);
  expect(faults(B.and(A.or(k.null())), null)).toEqual(['invalid_type']);
  expect(A.or(k.string().toInt()).and(B.or(k.number())).parse('1')).toBe(1);
  expect(A.default({ a: '' }).and(Maybe.or(k.null())).parse(undefined)).toEqual({ a: '' });
});

test('a fallback stands in for its own side alone', () => {
  expect(A.fallback({ a: '?' }).and(B).parse({ a: 1, b: 1 })).toEqual({ a: '?', b: 1 });
  expect(B.and(A.fallback({ a: '?' })).parse({ a: 1, b: 1 })).toEqual({ a: '?', b: 1 });
  expect(B.and(A.fallback({ a: '?' })).parse({ a: 'x', b: 1 })).toEqual({ a: 'x', b: 1 });
});

test('a transform on the right sees the input, and its result is merged', async () => {
  expect(B.and(Maybe.transform(({ a }) => ({ c: a }))).parse({ a: 'x', b: 1 })).toEqual({ b: 1, c: 'x' });
  expect(await B.and(A.transformAsync(async ({ a }) => ({ c: a }))).parseAsync({ a: 'x', b: 1 })).toEqual({
    b: 1,
    c: 'x',
  });
  expect(B.and(A.transform(({ a }) => a)).parse({ a: 'x', b: 1 })).toBe('x');
});

test('an instance that a transform gives is never changed', () => {
  const shared = new (class Settings {
    level = 1;
  })();
  expect(B.and(A.transform(() => shared)).parse({ a: '', b: 1 })).toBe(shared);
  expect(Object.keys(shared)).toEqual(['level']);
});

test('after a transform on the left it is a pipe', () => {
  const left = A.transform(({ a }) => ({ c: a, d: a }));
  expect(left.and(k.object({ c: k.string() })).parse({ a: 'x' })).toEqual({ c: 'x' });
  expect(faults(left.and(B), { a: 'x', b: 1 })).toEqual(['b: required']);
});

test('the right side sees what coerce or preprocess made of a key', () => {
  const positive = k.object({ b: k.number().min(1) });
  expect(k.allOf([coerce(B), positive]).parse({ b: '1' })).toEqual({ b: 1 });
  expect(k.preprocess(JSON.parse, B).and(positive).parse('{"b":1}')).toEqual({ b: 1 });
  expect(k.allOf([coerce(A), coerce(B)]).parse(new URLSearchParams('a=x&b=1'))).toEqual({ a: 'x', b: 1 });
});

test('lists of objects merge item by item', () => {
  expect(
    k
      .array(B)
      .and(k.array(Maybe))
      .parse([{ a: 'x', b: 1, c: 1 }]),
  ).toEqual([{ a: 'x', b: 1 }]);
  expect(faults(k.array(B).and(k.array(Maybe)), [{ a: 1, b: 1 }])).toEqual(['[0].a: invalid_type']);
  const strict = k.object({ list: k.array(A.strict()) }).and(k.object({ list: k.array(B.strict()) }));
  expect(strict.parse({ list: [{ a: '', b: 1 }] })).toEqual({ list: [{ a: '', b: 1 }] });
});

describe.each([
  ['a union', same],
  ['a refined union', (union) => union.refine(() => true)],
  ['a lazy, nullable union', (union) => k.lazy(() => union).nullable()],
])('a strict object beside %s', (_, wrap) => {
  const choice = wrap(k.union([k.object({ x: k.number() }), k.object({ y: k.number() }), B]));

  test.each([
    ['left', (strict) => strict.and(choice)],
    ['right', (strict) => choice.and(strict)],
  ])('on the %s runs its callbacks once, and knows only the keys of the branch that matched', (_, join) => {
    const [field, whole] = [vi.fn(same), vi.fn(() => true)];
    const schema = join(
      k
        .object({ a: k.string().transform(field) })
        .strict()
        .refine(whole),
    );
    expect(schema.parse({ a: '', b: 1 })).toEqual({ a: '', b: 1 });
    expect([field.mock.calls.length, whole.mock.calls.length]).toEqual([1, 1]);
    expect(faults(schema, { a: '', b: 1, c: 1 })).toEqual(['c: unknown_key']);
    expect(schema.is({ a: '', x: 1, b: 1 })).toBe(false);
  });
});

test('a strict object beside a union may recur', () => {
  const Tree = k.lazy(() =>
    k
      .object({ kids: k.array(Tree) })
      .strict()
      .and(A.or(B)),
  );
  const tree = { kids: [{ kids: [], b: 1 }], a: '' };
  expect(Tree.parse(tree)).toEqual(tree);
  expect(faults(Tree, { kids: [{ kids: [], b: 1, c: 1 }], a: '' })).toEqual(['kids[0].c: unknown_key']);
});

test('hundreds of objects still merge', () => {
  const sides = Array.from({ length: 250 }, (_, at) => k.object({ [at]: k.number().optional() }));
  expect(k.allOf(sides).parse({ 0: 0, 249: 1 })).toEqual({ 0: 0, 249: 1 });
});

test('sets and maps of objects merge item by item, also as fields', () => {
  const [item, merged] = [
    { a: ' x', b: 1, c: 1 },
    { a: 'x', b: 1 },
  ];
  const Trimmed = k.object({ a: k.string().trim() });
  for (const [list, of] of [
    [k.set, (value) => new Set([value])],
    [(value) => k.map(k.string(), value), (value) => new Map([['key', value]])],
  ]) {
    expect(list(Trimmed).and(list(B)).parse(of(item))).toEqual(of(merged));
    expect(
      list(B)
        .and(list(Maybe))
        .is(of({ a: 1, b: 1 })),
    ).toBe(false);
    const fields = k.object({ it: list(Trimmed.strict()) }).and(k.object({ it: list(B.strict()) }));
    expect(fields.parse({ it: of({ a: ' x', b: 1 }) })).toEqual({ it: of(merged) });
  }
});

test('what two readonly sides give is frozen', () => {
  const input = { a: '', b: 1 };
  const [left, right] = [A.readonly(), B.readonly()];
  const outputs = [
    left.and(right).parse(input),
    k
      .object({ it: left })
      .and(k.object({ it: right }))
      .parse({ it: input }).it,
    k.array(A).readonly().and(k.array(B).readonly()).parse([input]),
  ];
  expect(outputs).toEqual([input, input, [input]]);
  expect([...outputs, left.and(B).parse(input), input].map(Object.isFrozen)).toEqual([true, true, true, false, false]);
});

test.each([
  ['left', (strict, other) => strict.and(other)],
  ['right', (strict, other) => other.and(strict)],
])('a union of strict objects on the %s of a union runs its callbacks once', (_, join) => {
  for (const other of [B, B.strict()]) {
    const field = vi.fn(same);
    const strict = k
      .object({ z: k.null() })
      .strict()
      .or(k.object({ a: k.string().transform(field) }).strict());
    const schema = join(strict, k.union([k.object({ x: k.number() }), k.object({ y: k.number() }), other]));
    expect(schema.parse({ a: '', b: 1 })).toEqual({ a: '', b: 1 });
    expect(field).toHaveBeenCalledOnce();
    expect(faults(schema, { a: '', b: 1, c: 1 })).toEqual(['c: unknown_key']);
  }
});

test('`is` stops at the first failure of a side', () => {
  let calls = 0;
  const side = k.object({ b: k.string(), c: k.string().refine(() => ++calls > 0) }).readonly();
  expect([k.object({ a: k.string() }).and(side).is({ a: '', b: 1, c: '' }), calls]).toEqual([false, 0]);
});
