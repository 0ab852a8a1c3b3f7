import { Field, MapSchema, model } from '@kit/class';
import { coerce, SchemaError, ValidationError } from '@kit/core';
import * as k from '@kit/fluent';
import { tagged } from '@kit/variant';
import { accepted, faults, issuesOf } from '@kit/testing';
import { expect, test } from 'vitest';
import * as z from 'zod';

class Square extends MapSchema {
  side = Field.number({ default: 1 });
}

const Shape = tagged('type', { circle: k.object({ r: k.number() }).strict(), square: new Square() });

test('each branch gets its tag, first', () => {
  expect(Object.entries(Shape.parse({ r: 1, type: 'circle' }))).toEqual([
    ['type', 'circle'],
    ['r', 1],
  ]);
  expect(faults(Shape, { type: 'circle', side: 1 })).toEqual(['r: required', 'side: unknown_key']);
  expect(coerce(Shape).parse(new URLSearchParams('type=square&side=2'))).toEqual({ type: 'square', side: 2 });
});

test('an unknown tag is one issue at its path, with the choices', () => {
  expect(issuesOf(Shape, { type: 'cirle' })).toMatchObject([
    { code: 'invalid_value', path: ['type'], params: { choices: ['circle', 'square'], suggestion: 'circle' } },
  ]);
  expect([{}, { type: 'constructor' }, null].map((input) => faults(Shape, input))).toEqual([
    ['type: required'],
    ['type: invalid_value'],
    ['no_match'],
  ]);
});

test('tags, cases and make', () => {
  expect(Shape.tags).toEqual(['circle', 'square']);
  expect(accepted(Shape.cases.square, [{ type: 'square' }, { type: 'circle', r: 1 }])).toEqual([{ type: 'square' }]);
  expect([Shape.make.circle({ r: 1 }), Shape.make.square()]).toEqual([
    { type: 'circle', r: 1 },
    { type: 'square', side: 1 },
  ]);
  expect(() => Shape.make.circle({ r: '1' })).toThrow(ValidationError);
});

test('match calls the function of the tag, or `_`', () => {
  const shapes = [Shape.make.circle({ r: 2 }), Shape.make.square()];
  expect(shapes.map(Shape.match({ circle: ({ r }) => r, square: ({ side }) => side }))).toEqual([2, 1]);
  expect(shapes.map(Shape.match({ circle: () => 'round', _: ({ type }) => type }))).toEqual(['round', 'square']);
  expect(() => Shape.match({ circle: () => 1 })).toThrow(/no function for the tag "square"/);
  expect(() => Shape.match({ circel: () => 1, _: () => 2 })).toThrow(/no tag "circel"/);
  expect(() => Shape.match({ circle: () => 1, square: () => 2 })({ type: 'toString' })).toThrow(SchemaError);
});

test('extract, exclude and extend make new unions', () => {
  const more = Shape.extend({ dot: k.object({}) }).extend([k.object({ type: k.enum([1, 2]) })]);
  expect([more.tags, more.extract(['dot', 2]).tags, more.exclude(['dot', 1]).tags, Shape.tags]).toEqual([
    ['circle', 'square', 'dot', 1, 2],
    ['dot', 2],
    ['circle', 'square', 2],
    ['circle', 'square'],
  ]);
  expect(accepted(more.exclude([1]), [{ type: 1 }, { type: 2 }])).toEqual([{ type: 2 }]);
});

test('listed branches carry tags of any type, optional and nested ones too', () => {
  const failure = k.union(['io', 'auth'].map((why) => k.object({ ok: k.literal(false), why: k.literal(why) })));
  const Reply = tagged('ok', [k.object({ ok: k.literal(true).optional(), data: k.string() }), failure]);
  expect([{}, { ok: false, why: 'x' }].map((input) => faults(Reply, input))).toEqual([
    ['data: required'],
    ['why: invalid_value'],
  ]);
  expect(Reply.match({ true: () => 'yes', false: () => 'no' })(Reply.parse({ data: '' }))).toBe('yes');
});

test('a senseless union is refused when built', () => {
  const builds = [
    () => Shape.extend({ circle: k.object({}) }),
    () => tagged('t', [k.object({ t: k.literal(1) }), k.object({ t: k.enum([1, 2]) })]),
    () => tagged('t', [k.object({ t: k.string() })]),
    () => tagged('t', { a: k.object({ t: k.literal('b') }) }),
    () => tagged('t', { a: k.string() }),
    () => tagged('t', {}),
    () => Shape.extract(['dot']),
  ];
  for (const build of builds) expect(build).toThrow(SchemaError);
});

test('a branch may recur, be refined, or be a union', () => {
  const Tree = tagged('kind', {
    leaf: k.object({ n: k.number() }).refine(({ n }) => n > 0),
    pair: k.lazy(() => k.object({ items: k.array(Tree) })),
    shape: Shape,
  });
  const items = [{ kind: 'leaf', n: 0 }, { kind: 'shape', type: 'circle', r: 1 }, { kind: 'x' }];
  expect(faults(Tree, { kind: 'pair', items })).toEqual(['items[0]: custom', 'items[2].kind: invalid_value']);
  const Listed = tagged('kind', [k.lazy(() => Later)]);
  const Later = k.object({ kind: k.literal('later') });
  expect(Listed.tags).toEqual(['later']);
});

test("another library's schema, a transform and a model get their tags too", () => {
  class Point {
    x = 0;
  }
  const Mixed = tagged('type', {
    strict: z.strictObject({ a: z.number() }),
    own: z.object({ type: z.literal('own') }),
    turned: k
      .object({ a: k.number() })
      .strict()
      .transform(({ a }) => ({ b: a })),
    point: model(k.object({}), () => new Point()),
  });
  const inputs = [{ type: 'strict', a: 1 }, { type: 'own' }, { type: 'turned', a: 1 }, { type: 'point' }];
  const outputs = inputs.map(Object.freeze).map(Mixed.parse);
  expect(outputs).toEqual([
    { type: 'strict', a: 1 },
    { type: 'own' },
    { type: 'turned', b: 1 },
    { type: 'point', x: 0 },
  ]);
  expect(outputs[3]).toBeInstanceOf(Point);
  expect(faults(Mixed, { type: 'strict' })).toEqual(['a: custom']);
});

test('an instance from the input is never given a tag', () => {
  const url = new URL('https://a.example');
  const Link = tagged('t', { a: k.object({ url: k.instanceOf(URL) }).transform((link) => link.url) });
  expect(Link.parse({ t: 'a', url })).toBe(url);
  expect('t' in url).toBe(false);
});

test.each(['kind', 'Kind'])('a tag with a key of its own is found as %s', (name) => {
  const branch = (tag) => Object.assign(new MapSchema(), { kind: Field.enum([tag], { key: 'Kind' }) });
  const Letter = tagged(name, [branch('a'), branch('b')]);
  expect([Letter.parse({ Kind: 'a' }), Letter.make.b()].map(Letter.match({ a: () => 1, _: () => 2 }))).toEqual([1, 2]);
});
