import * as k from '@kit/fluent';
import { fromJsonSchema } from '@kit/json-schema';
import { accepted, faults, issuesOf } from '@kit/testing';
import { expect, test } from 'vitest';

const nested = (depth) => Array.from({ length: depth }).reduce((item) => [item], []);

test.each([3, 30])('oneOf counts the matches among %i tagged branches, listed values and the rest', (count) => {
  const tagged = Array.from({ length: count }, (_, at) => ({
    type: 'object',
    properties: { kind: { enum: [`k${at}`, at < 2 ? 'shared' : at] }, size: { maximum: at } },
    required: ['kind'],
  }));
  const untyped = { properties: { kind: { const: 'loose' } }, minLength: 2, required: ['loose'] };
  const schema = fromJsonSchema({
    oneOf: [...tagged, untyped, { enum: ['a', 'b'] }, { const: 'b' }, { type: 'object', required: ['other'] }],
  });
  const good = [{ kind: 'k1' }, { kind: 2 }, { kind: 'shared', size: 1 }, { loose: 1 }, { other: 1 }, 'a', 'ab', null];
  const bad = [{ kind: 'k0', size: 1 }, { kind: 'shared' }, { kind: 'k1', other: 1 }, { kind: '2' }, {}, 'b', 'c'];
  expect(accepted(schema, [...good, ...bad])).toEqual(good);
});

test('constants are compared by content, in any order of keys', () => {
  const schema = fromJsonSchema({ enum: [{ a: [1, {}], b: null }, [], 0] });
  const good = [{ b: null, a: [1, {}] }, [], -0];
  const bad = [{ a: [1, {}] }, { a: [1, []], b: null }, { a: [1, {}], b: null, c: 1 }, {}, [0], null, false];
  expect(accepted(schema, [...good, ...bad])).toEqual(good);
});

test('no keyword and no outer schema swallows too_deep', () => {
  const $defs = { list: { items: { $ref: '#/$defs/list' } } };
  const list = { $ref: '#/$defs/list' };
  const plain = fromJsonSchema({ ...list, $defs });
  const inside = [
    { anyOf: [list, true] },
    { not: { not: list } },
    { if: list },
    { contains: list, minContains: 0, maxContains: 1 },
  ];
  for (const schema of [...inside.map((each) => fromJsonSchema({ ...each, $defs })), k.union([plain, k.unknown()])]) {
    expect(faults(schema, nested(200))).toEqual([]);
    expect(issuesOf(schema, nested(300))).toMatchObject([{ code: 'too_deep', params: { max: 256 } }]);
    expect(schema.is(nested(300))).toBe(false);
  }
  expect(k.not(plain).is(nested(300))).toBe(false);
  expect(plain.validate(nested(9), { maxDepth: 3 }).issues).toMatchObject([{ path: [0, 0, 0] }]);
});

test('what a run remembers does not outlive a change to the input', () => {
  const side = () => ({ type: 'array', items: { $ref: '#' } });
  const schema = fromJsonSchema({ allOf: [side(), side()] });
  const spoil = (list) => (list[0][0].push(1), list);
  expect(faults(k.union([schema]).transform(spoil).pipe(schema), nested(20)).at(-1)).toMatch(
    /^\[0]\[0]\[\d]: invalid_type/,
  );
});

test('a key that a pattern judges again has each issue once', () => {
  const schema = fromJsonSchema({
    properties: { ab: { minimum: 1 } },
    patternProperties: { '^a': { minimum: 1 }, b$: { minimum: 1, multipleOf: 2 } },
  });
  expect(faults(schema, { ab: -1 })).toEqual(['ab: too_small', 'ab: not_multiple_of']);
});
