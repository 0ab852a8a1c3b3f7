import { SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { accepted, faults, issuesOf, messagesOf } from '@kit/testing';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';

const Circle = k.object({ type: k.literal('circle'), r: k.number() });
const Square = k.object({ type: k.literal('square'), side: k.number() });

test('the first match wins', () => {
  const [number, text] = [k.string().toInt(), k.string()];
  expect([k.union([number, text]).parse('1'), text.or(number).parse('1')]).toEqual([1, '1']);
});

test('a branch that strips or defaults and then fails leaves the input to the next', () => {
  const first = k.object({ filled: k.number().default(1), n: k.string() });
  expect(first.or(k.object({}).loose()).parse({ n: 1, extra: 2 })).toStrictEqual({ n: 1, extra: 2 });
});

describe('dispatch', () => {
  /** Its first field tells whether the branch was tried at all. */
  const watched = (seen, name, tags) => k.object({ spy: k.custom(() => seen.push(name) > 0), ...tags });

  test('tries only the branch of the tag, however wide the union', () => {
    const seen = [];
    const schema = k.union(Array.from({ length: 200 }, (_, tag) => watched(seen, tag, { tag: k.literal(tag) })));
    expect(schema.parse({ tag: 150 })).toEqual({ tag: 150 });
    expect(seen).toEqual([150]);
  });

  test('follows boolean tags, and a second tag in a nested union', () => {
    const seen = [];
    const failure = (code) => watched(seen, code, { ok: k.literal(false), code: k.literal(code) });
    const schema = k.union([watched(seen, 'ok', { ok: k.literal(true) }), k.union([failure('a'), failure('b')])]);
    schema.parse({ ok: false, code: 'b' });
    expect(seen).toEqual(['b']);
    expect(faults(schema, { ok: false, code: 'c' })).toEqual(['code: invalid_value']);
  });

  test('gives input without the tag to the branch whose tag is optional', () => {
    const schema = k.union([Square, Circle.partial(['type'])]);
    expect(schema.parse({ r: 1 })).toEqual({ r: 1 });
    expect(faults(schema, { side: 1 })).toEqual(['r: required']);
  });

  test('keeps an untagged branch in its place', () => {
    const open = k.object({}).transform(() => 'open');
    expect(k.union([Circle, open, Square]).parse({ type: 'square', side: 1 })).toBe('open');
  });
});

describe('a failure', () => {
  test('has only the issues of the tagged branch, also beside a recursive one', () => {
    const Shape = k.union([k.object({ type: k.literal('group'), items: k.array(k.lazy(() => Shape)) }), Circle]);
    expect(faults(Shape, { type: 'circle', r: '' })).toEqual(['r: invalid_type']);
    expect(faults(Shape, { type: 'group', items: [{ type: 'circle' }] })).toEqual(['items[0].r: required']);
  });

  test('of the tag is one issue with the choices', () => {
    expect(issuesOf(Circle.or(Square), { type: 'cirlce' })).toMatchObject([
      { code: 'invalid_value', path: ['type'], params: { choices: ['circle', 'square'], suggestion: 'circle' } },
    ]);
    expect(faults(Circle.or(Square), {})).toEqual(['type: required']);
  });

  test('without tags has the issues of the branch with the right type, or the most keys', () => {
    expect(faults(k.string().email().or(k.number()), 'a')).toEqual(['invalid_format']);
    const schema = k.object({ email: k.string() }).or(k.object({ phone: k.string(), country: k.string() }));
    expect(faults(schema, { phone: '1' })).toEqual(['country: required']);
    expect(faults(schema, {})).toEqual(['no_match']);
  });

  test('that was meant for no branch lists what was expected', () => {
    expect(issuesOf(k.string().or(k.number()), true)).toMatchObject([
      { code: 'no_match', message: 'Expected string or number, received boolean' },
    ]);
    expect(issuesOf(k.literal('a').or(k.literal(1)), 2)).toMatchObject([
      { code: 'invalid_value', params: { choices: ['a', 1] } },
    ]);
    expect(messagesOf(k.union([k.string(), k.number()], 'Text or a number'), true)).toEqual(['Text or a number']);
  });
});

test('oneOf wants exactly one match', () => {
  const schema = k.oneOf([k.integer().multipleOf(2), k.integer().multipleOf(3)]);
  expect(accepted(schema, [2, 3, 5, 6])).toEqual([2, 3]);
  expect(issuesOf(schema, 6)).toMatchObject([{ code: 'ambiguous', params: { matches: 2 } }]);
});

test('a union needs a list of branches', () => {
  expect(() => k.union([])).toThrow(SchemaError);
  expect(() => k.union(k.string(), k.number())).toThrow(SchemaError);
});

test('a near miss of a literal branch gets a suggestion', () => {
  expect(issuesOf(k.union([k.literal('auto'), k.number()]), 'atuo')).toMatchObject([
    { code: 'no_match', message: 'Expected "auto" or number. Did you mean "auto"?', params: { suggestion: 'auto' } },
  ]);
});

test.each([{ abortEarly: true }, { maxIssues: 1 }])(
  '%o gives the first issue of the branch that was meant',
  (options) => {
    const three = k.object({ id: k.string(), a: k.string(), b: k.string(), c: k.string() });
    for (const wrap of [(schema) => schema, (schema) => schema.refine(() => true)]) {
      const schema = k.union([wrap(three), wrap(k.object({ id: k.string(), d: k.string() }))]);
      expect(faults(schema, { id: '' }, options)).toEqual(['d: required']);
    }
  },
);

test('a callback runs once in a branch that fails, and in one that is meant', () => {
  const seen = [];
  const logged = k.string().refine((value) => void seen.push(value));
  const schema = k.union([k.object({ a: k.number() }), k.object({ b: logged, c: k.number() })]);
  expect(faults(schema, { b: 'x' }, {})).toEqual(['c: required']);
  expect(seen).toEqual(['x']);
});

test.each([
  [{ t: 'b' }, ['y: custom', 'z: custom']],
  [{ t: 'b', y: 1, z: '' }, ['y: custom']],
  [{ y: '', t: 'b' }, ['z: custom']],
  [{ t: 'c', y: '', z: '' }, ['no_match']],
])("of another library's branches, %o was meant for the one that takes its tag", (input, expected) => {
  const schema = k.union([
    z.object({ t: z.literal('a') }),
    z.object({ t: z.literal('b'), y: z.string(), z: z.string() }),
  ]);
  expect(faults(schema, input)).toEqual(expected);
});

test('a union with no tag and hundreds of branches gives its first match, and the branch that was meant', () => {
  const branches = Array.from({ length: 300 }, (_, at) =>
    k.object({ [`key${at}`]: k.string(), [`n${at}`]: k.number() }),
  );
  for (const schema of [
    k.union(branches),
    k.union(
      branches.with(
        100,
        branches[100].refine(() => true),
      ),
    ),
  ]) {
    for (const at of [0, 100, 150, 298]) {
      const value = { [`key${at}`]: '', [`n${at}`]: 1 };
      expect(schema.parse({ ...value, key299: '', n299: 1 })).toEqual(value);
      expect(schema.is(value)).toBe(true);
      expect(faults(schema, { ...value, [`n${at}`]: '' })).toEqual([`n${at}: invalid_type`]);
    }
  }
});

test('a branch that fails before its callback is reported without a call, and one that fails in it calls once', () => {
  const seen = [];
  const schema = k.union([
    k.object({ a: k.string(), n: k.number() }).refine(({ n }) => seen.push(n) && n > 0),
    k.object({ b: k.string() }).transform(({ b }) => b),
  ]);
  expect(faults(schema, { a: '', n: '' })).toEqual(['n: invalid_type']);
  expect(schema.validate({ a: '', n: 0 }).issues).toMatchObject([{ code: 'custom' }]);
  expect(schema.parse({ a: '', n: -1, b: 'b' })).toBe('b');
  expect(seen).toEqual([0, -1]);
});
