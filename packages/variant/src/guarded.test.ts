import { compile } from '@kit/compiler';
import * as k from '@kit/fluent';
import { match, union, variant } from '@kit/variant';
import { faults, issuesOf } from '@kit/testing';
import * as v from 'valibot';
import { expect, test } from 'vitest';

const text = (input) => typeof input === 'string';
const Contact = union([
  k.boolean(),
  variant({ name: 'email', guard: (input) => text(input) && input.includes('@'), schema: k.string().email() }),
  variant({
    name: 'phone',
    guard: k.string().startsWith('+'),
    schema: k
      .string()
      .e164()
      .transform((phone) => ({ phone })),
  }),
]);

test('variants whose guard passes are tried in order, then the plain schemas', () => {
  expect(['a@b.co', '+14155550100', true].map(Contact.parse)).toEqual(['a@b.co', { phone: '+14155550100' }, true]);
  const first = union([k.string(), variant({ name: 'n', guard: text, schema: k.string().toInt() })]);
  expect(['1', 'a'].map(first.parse)).toEqual([1, 'a']);
});

test('no guard passed: one issue', () => {
  expect(issuesOf(Contact, 'a')).toMatchObject([
    { code: 'no_match', message: 'Expected email, phone or boolean, received string' },
  ]);
});

test('guards passed and their schemas failed: those issues, each naming its variant', () => {
  expect(issuesOf(k.object({ to: Contact }), { to: '+@' })).toMatchObject([
    { path: ['to'], params: { variant: 'email' }, message: 'Expected an email address (email variant)' },
    { path: ['to'], params: { variant: 'phone' } },
  ]);
});

test('a variant without a name goes by what its schema takes', () => {
  const Id = union([variant({ guard: text, schema: k.lazy(() => Email) })]);
  const Email = k.string().email();
  expect(issuesOf(Id, 'a')).toMatchObject([{ code: 'invalid_format', params: { variant: 'string (email)' } }]);
  expect(issuesOf(Id, 1)).toMatchObject([{ message: 'Expected string (email), received number' }]);
  const Plain = variant({ guard: k.string(), schema: Email });
  expect(issuesOf(Plain, 'a')).toEqual(issuesOf(Id, 'a'));
  expect(compile({ Plain }).linked.size).toBe(0);
});

test('overlapping recursive variants look at each value once', () => {
  let guards = 0;
  const next = k.lazy(() => Chain);
  const link = (name) =>
    variant({ name, guard: (input) => ++guards && input?.next !== undefined, schema: k.object({ next }) });
  const Chain = union([link('a'), link('b'), k.null()]);
  let input = 1;
  for (let level = 0; level < 40; level++) input = { next: input };
  expect(Chain.validate(input).ok).toBe(false);
  expect(guards).toBeLessThan(200);
});

test('variants may be async', async () => {
  const slow = union([
    variant({ name: 'a', guard: text, schema: k.string().transformAsync(async ({ length }) => length) }),
  ]);
  expect(await slow.parseAsync('ab')).toBe(2);
  expect(faults(variant({ name: 'a', guard: () => undefined, schema: k.unknown() }), 1)).toEqual(['no_match']);
});

test('match gives the first case that takes the value its output', () => {
  const describe = (value) =>
    match(value)
      .when(k.string().toInt(), (n) => n + 1)
      .when(v.string(), (word) => word.toUpperCase())
      .otherwise((other) => [other]);
  expect(['1', 'a', null].map(describe)).toEqual([2, 'A', [null]]);
});
