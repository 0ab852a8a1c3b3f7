import { coerce, defineCheck, SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import * as r from '@kit/rules';
import { accepted, faults, issuesOf, messagesOf } from '@kit/testing';
import { expect, test } from 'vitest';

test('rules run in list order, and all report', () => {
  expect(faults(r.string([r.email(), r.minLength(3)]), 'a')).toEqual(['invalid_format', 'too_small']);
  expect(faults(r.string([r.minLength(2), r.trim()]), ' a')).toEqual([]);
  expect(faults(r.string([r.trim(), r.minLength(2)]), ' a')).toEqual(['too_small']);
  expect(faults(r.string([r.minLength(2), r.transform(expect.unreachable)]), 'a')).toEqual(['too_small']);
});

test.each([
  [r.string([r.minLength(2), r.maxLength(3), r.pattern(/a/)]), k.string().min(2).max(3).regex(/a/)],
  [r.number([r.moreThan(0), r.lessThan(2), r.multipleOf(0.5)]), k.number().gt(0).lt(2).multipleOf(0.5)],
  [r.integer([r.min(1), r.max(1)]), k.integer().min(1).max(1)],
  [r.bigint([r.min(2n)]), k.bigint().min(2n)],
  [r.boolean([r.oneOf([true])]), k.boolean().isTrue()],
  [r.date([r.moreThan(new Date(0)), r.max('now')]), k.date().after(new Date(0)).max('now')],
  [
    r.list(r.any(), [r.minLength(2), r.unique(), r.contains(1), r.excludes(2)]),
    k.array(k.unknown()).min(2).unique().contains(1).excludes(2),
  ],
  [r.record(r.string(), r.number(), [r.maxLength(0)]), k.record(k.string(), k.number()).maxKeys(0)],
  [r.tuple([r.literal(1)]), k.tuple([k.literal(1)])],
  [r.union([r.string([r.notOneOf(['a'])]), r.number()]), k.union([k.string().notOneOf(['a']), k.number()])],
  [r.preprocess(String, r.string([r.toInt(), r.min(2)])), k.preprocess(String, k.string().toInt().min(2))],
])('%s means what the chain does', (rules, chain) => {
  for (const input of ['a', 'aa', 'bbbb', 0, 1, 1.2, 2, 1n, false, new Date(0), [1], [2, 2], { a: 1 }, null])
    expect(rules.validate(input)).toEqual(chain.validate(input));
});

test('nullable and optional skip the rules, wherever they stand', () => {
  const size = r.transform((text) => text.length);
  for (const rules of [
    [r.nullable(), r.optional(), size],
    [size, r.optional(), r.nullable()],
  ])
    expect([null, undefined, 'ab'].map(r.string(rules).parse)).toEqual([null, undefined, 2]);
});

test('a default is seen by the later rules only', () => {
  const size = r.transform((text) => text.length);
  expect(r.string([r.withDefault('abc'), size]).parse(undefined)).toBe(3);
  expect(r.string([r.optional(), size, r.withDefault(0)]).parse(undefined)).toBe(0);
  expect([null, undefined].map(r.string([r.withDefault('a'), r.nullable()]).parse)).toEqual([null, 'a']);
  expect(coerce(r.object({ n: r.integer([r.withDefault(1), r.min(1)]) })).parse({ n: '2' })).toEqual({ n: 2 });
});

test('where the type is not known, a rule tests it', () => {
  const values = ['a@b.co', '', [1], [], 5, 0, null];
  expect(accepted(r.any([r.minLength(1)]), values)).toEqual(['a@b.co', [1]]);
  expect(accepted(r.any([r.multipleOf(2n)]), [4n, 3n, 4])).toEqual([4n]);
  expect(accepted(r.any([k.string().min(1)]), values)).toEqual(['a@b.co']);
  expect(accepted(r.any([r.email()]), values)).toEqual(['a@b.co']);
  expect(accepted(r.any([r.transform((value) => value), r.min(1)]), values)).toEqual([5]);
});

test('a rule that cannot apply is refused when built', () => {
  const builds = [
    () => r.number([r.email()]),
    () => r.string([r.min(1)]),
    () => r.string([r.strict()]),
    () => r.string([r.minLength(2), r.maxLength(1)]),
    () => r.string([r.email]),
    () => r.string(r.email()),
  ];
  for (const build of builds) expect(build).toThrow(SchemaError);
});

test('strict, loose and hasKeys', () => {
  const fields = { a: r.number([r.optional()]) };
  expect(faults(r.object(fields, [r.withDefault({}), r.strict()]), { b: 1 })).toEqual(['b: unknown_key']);
  expect(r.object(fields, [r.loose(r.string([r.trim()]))]).parse({ b: ' x' })).toEqual({ b: 'x' });
  const keyed = r.object(fields, [r.hasKeys(['a', 'b'])]);
  expect([faults(keyed, {}).sort(), faults(keyed, 1), keyed.parse({ a: 1, b: 2 })]).toEqual([
    ['a: required', 'b: required'],
    ['invalid_type'],
    { a: 1 },
  ]);
  expect(faults(r.object({ a: r.number() }, [r.hasKeys(['a'])]), {})).toEqual(['a: required']);
  expect(faults(r.record(r.string(), r.number(), [r.hasKeys(['a'])]), { b: '' })).toEqual([
    'b: invalid_type',
    'a: required',
  ]);
});

test('conditionalField judges one key by the others', async () => {
  const fields = { name: r.string(), ship: r.boolean(), address: r.string([r.optional()]) };
  const order = (choose, options) => r.object(fields, [r.conditionalField('address', choose, options)]);
  const needed = ({ ship }) => (ship ? r.string([r.minLength(3)]) : undefined);
  expect([true, false].map((ship) => faults(order(needed), { name: '', ship }))).toEqual([['address: required'], []]);
  expect(faults(order(needed), { ship: true })).toEqual(['name: required']);
  expect(faults(order(needed, { on: ['ship'] }), { ship: true })).toEqual(['name: required', 'address: required']);
  expect(
    messagesOf(
      order(() => 'No {x}'),
      { name: '', ship: true },
    ),
  ).toEqual(['No {x}']);
  expect(
    faults(
      order(() => null),
      { name: '', ship: true },
    ),
  ).toEqual([]);
  const nested = r.object({ to: r.any() }, [r.conditionalField('to', () => r.object({ city: r.string() }))]);
  expect([{ city: '' }, { city: 1 }].map((to) => faults(nested, { to }))).toEqual([[], ['to.city: invalid_type']]);
  expect(faults(nested, { to: { city: '' } }, { maxDepth: 0 })).toEqual([]);
  const later = order(() => r.any([r.inlineAsync(async () => 'Later')]));
  expect((await later.validateAsync({ name: '', ship: true })).issues).toMatchObject([{ path: ['address'] }]);
});

test('having applies rules under a function or a schema', () => {
  const text = r.string([
    r.having((value) => value.includes('@'), [r.email()]),
    r.having(k.string().max(1), [r.digits()]),
  ]);
  expect(accepted(text, ['a@', 'a@b.co', 'ab', 'a', '1'])).toEqual(['a@b.co', 'ab', '1']);
});

test('inline rules and defined checks', async () => {
  const even = defineCheck({ code: 'even', message: 'Odd', test: (n) => n % 2 === 0 });
  const small = r.inline((n, ctx) => (n > ctx.context ? 'Too big' : undefined), { code: 'big' });
  expect(faults(r.integer([even(), small]), 3, { context: 2 })).toEqual(['even', 'big']);
  const free = r.string([r.minLength(2), r.inlineAsync(async (name) => (name === 'root' ? 'Taken' : undefined))]);
  const results = await Promise.all(['a', 'root', 'ann'].map((name) => free.validateAsync(name)));
  expect(results.map(({ issues = [] }) => issues.map(({ code }) => code))).toEqual([['too_small'], ['custom'], []]);
  expect(() => r.string([r.inline(() => Promise.resolve('No'))]).parse('')).toThrow(SchemaError);
  expect(issuesOf(r.withRules(k.string(), [r.optional(), r.describe('Text')]), undefined)).toEqual([]);
});
