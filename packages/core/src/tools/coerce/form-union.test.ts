import { coerce } from '@kit/core';
import * as k from '@kit/fluent';
import { faults } from '@kit/testing';
import { expect, test, vi } from 'vitest';

const query = (text) => new URLSearchParams(text);
const text = k.string();
const ids = k.array(text);
const on = k.boolean();

test.each([
  [[{ ids }, { q: text }], 'q=hi', { q: 'hi' }],
  [[{ ids }, { q: text }], 'ids=1', { ids: ['1'] }],
  [[{ ids }, { q: text }], '', { ids: [] }],
  [[{ on }, { q: text }], 'q=hi', { q: 'hi' }],
  [[{ at: k.object({}) }, { q: text }], 'q=hi', { q: 'hi' }],
  [[{ ids }, { q: text, on }], 'q=hi', { q: 'hi', on: false }],
  [[{ q: text, on }, { q: text }], 'q=hi', { q: 'hi' }],
  [[{ q: text, on }, { page: text.optional() }], 'q=hi', { q: 'hi', on: false }],
  [[{ q: text, on }, { q: text.email() }], 'q=hi', { q: 'hi', on: false }],
  [
    [
      { t: k.literal(1), on },
      { t: k.literal(2), q: text },
    ],
    't=1&q=hi',
    { t: 1, on: false },
  ],
  [[{ by: k.object({ ids }) }, { by: k.object({ q: text }) }], 'by.q=hi', { by: { q: 'hi' } }],
  [[{ ids }, { q: text.nullable() }], 'q=', { q: null }],
])('case %#: what was sent picks the branch', async (shapes, sent, output) => {
  const branches = shapes.map((shape) => k.object(shape));
  expect(coerce(k.union(branches)).parse(query(sent))).toStrictEqual(output);
  const waiting = k.union(branches.map((branch) => k.lazy(() => branch.refineAsync(async () => true))));
  expect(await coerce(waiting).parseAsync(query(sent))).toStrictEqual(output);
});

test('a bad value is reported, and does not fall to a branch that needs nothing', () => {
  const beside = (shape) => coerce(k.object({ ids }).or(k.object(shape)));
  expect(faults(beside({ n: k.number() }), query('n=x'))).toEqual(['n: invalid_type']);
  expect(faults(beside({ sort: k.enum(['up']) }), query('sort=x'))).toEqual(['sort: invalid_value']);
  expect(faults(beside({ q: text, page: text }), query('q=hi'))).toEqual(['page: required']);
});

test('what is made up makes no second match', () => {
  expect(coerce(k.oneOf([k.object({ ids }), k.object({ q: text })])).parse(query('q=hi'))).toEqual({ q: 'hi' });
});

test('each branch is tried once', () => {
  const check = vi.fn(() => false);
  const schema = coerce(k.object({ q: text, on }).or(k.object({ q: text.refine(check) })));
  expect(schema.parse(query('q=hi'))).toEqual({ q: 'hi', on: false });
  expect(check).toHaveBeenCalledTimes(1);
});

test('nothing recursive is made up', () => {
  const Filter = k.lazy(() => k.union([k.object({ not: Filter }), k.object({ eq: k.number() })]));
  expect(coerce(Filter).parse(query('eq=1'))).toEqual({ eq: 1 });
  expect(coerce(Filter).parse(query('not.not[eq]=1'))).toEqual({ not: { not: { eq: 1 } } });
  expect(faults(coerce(Filter), query(''))).toEqual(['no_match']);
  const List = k.object({ v: k.number(), next: k.lazy(() => List).nullable() });
  expect(faults(coerce(List), query('v=1'))).toEqual(['next: required']);
  expect(coerce(List).parse(query('v=1&next.v=2&next.next='))).toEqual({ v: 1, next: { v: 2, next: null } });
  const fresh = () => k.object({ left: k.lazy(fresh) });
  expect(faults(coerce(fresh()), query(''))).toEqual(['left: required']);
  const Nest = k.lazy(() => k.number().or(k.array(Nest)));
  expect(faults(coerce(Nest), 'x').join()).not.toContain('too_deep');
});

const nested = (wrap, levels) => (levels ? wrap(nested(wrap, levels - 1)) : null);
const byBlank = (Self) => [k.object({ n: Self, x: text }), k.object({ n: Self })];

test.each([
  ['blanks', byBlank, (levels) => nested((n) => ({ n, x: '' }), levels)],
  ['names', byBlank, (levels) => query(`${'n.'.repeat(levels)}n=`)],
  ['sets', (Self) => [k.set(Self).min(2), k.set(Self)], (levels) => nested((item) => [item], levels)],
  ['coerced branches', (Self) => byBlank(Self).map(coerce), (levels) => nested((n) => ({ n, x: '' }), levels)],
])('every branch gets the same copy, so the work is linear: %s', (_, branches, input) => {
  const visit = vi.fn(() => true);
  const Tree = k.lazy(() => k.union([...branches(Tree), k.null()]).refine(visit));
  expect(coerce(Tree).validate(input(40)).ok).toBe(true);
  expect(visit.mock.calls.length).toBeLessThan(100);
});
