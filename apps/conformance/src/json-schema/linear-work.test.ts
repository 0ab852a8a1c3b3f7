// Run more, or other, cases with KIT_RUNS=2000 KIT_SEED=1.
import { coerce } from '@kit/core';
import { fromJsonSchema } from '@kit/json-schema';
import { faults, issuesOf } from '@kit/testing';
import { expect, test } from 'vitest';
import { RandomDocument } from '../testing/random-documents.js';

const SEED = Number(process.env.KIT_SEED ?? 1);
const RUNS = Number(process.env.KIT_RUNS ?? 25);

const nested = (depth, leaf, level) => Array.from({ length: depth }).reduce(level, leaf);

test.each([
  ['is', (schema, input) => ({ ok: schema.is(input) }), { text: 'a', size: 1 }],
  ['validate', (schema, input) => schema.validate(input), { text: 'a', size: 1 }],
  ['coerce', (schema, input) => coerce(schema).validate(input), { text: '', size: '1' }],
])(
  'under %s, twice the depth takes about twice the reads, whatever the keywords',
  (_, judge, fields) => {
    const failures = [];
    let valid = 0;
    for (let seed = SEED; seed < SEED + RUNS && failures.length < 5; seed++) {
      const subject = new RandomDocument(seed);
      const schema = fromJsonSchema(subject.document);
      for (const leaf of ['good', null]) {
        const readsAt = (depth) => {
          subject.reads = 0;
          const { ok, issues = [] } = judge(schema, subject.input(depth, leaf, fields));
          if (ok) valid++;
          expect(new Set(issues.map((issue) => JSON.stringify(issue))).size, `seed ${seed}`).toBe(issues.length);
          expect(issues.map(({ code }) => code)).not.toContain('too_deep');
          return subject.reads;
        };
        const [shallow, deep] = [12, 24].map(readsAt);
        // Remembering starts once a sample repeats, which may take a hundred crossings. An early start makes one depth
        // cheap, so a jump counts only if the growth goes on.
        if (deep > 2.5 * shallow + 300 && readsAt(96) > 5 * deep + 300)
          failures.push({ seed, leaf, names: subject.names.join(), shallow, deep });
      }
    }
    expect(failures).toEqual([]);
    expect(valid).toBeGreaterThan(RUNS / 2);
  },
  3_600_000,
);

test('contains beside unevaluatedItems tries each item once', () => {
  const schema = fromJsonSchema({ contains: { $ref: '#' }, unevaluatedItems: false });
  const inBrackets = (leaf) => nested(200, leaf, (item) => [item]);
  expect([schema.is(inBrackets(1)), schema.validate(inBrackets([])).ok]).toEqual([true, false]);
});

test('a nest of anyOf with unevaluatedProperties is linear in its depth', () => {
  const document = nested(60, { properties: { a: { type: 'integer' } } }, (inner) => ({
    anyOf: [inner],
    unevaluatedProperties: false,
  }));
  const schema = fromJsonSchema(document);
  expect([{ a: 1 }, { a: 'x' }, { b: 1 }].map((input) => faults(schema, input))).toEqual([
    [],
    ['a: invalid_type'],
    ['b: unknown_key'],
  ]);
  expect(coerce(schema).parse({ a: 1 })).toEqual({ a: 1 });
});

test.each([
  ['allOf', (next) => ({ allOf: [next, { ...next }] })],
  ['anyOf', (next) => ({ anyOf: [next, { ...next }] })],
  ['oneOf', (next) => ({ oneOf: [next, { allOf: [{ ...next }, false] }] })],
  ['if', (next) => ({ if: next, then: { ...next }, else: { ...next } })],
  ['not', (next) => ({ not: { not: next }, ...next })],
  ['patterns', (next) => ({ properties: { a: next }, patternProperties: { a: { ...next } } }), (a) => ({ a })],
  ['contains', (next) => ({ items: next, contains: { ...next } }), (item) => [item]],
])('references that double through %s at each of 50 levels get an answer', (_, level, wrap = (value) => value) => {
  const $defs = { 50: { type: ['integer', 'object'], minimum: 1, required: ['z'] } };
  for (let at = 0; at < 50; at++) $defs[at] = level({ $ref: `#/$defs/${at + 1}` });
  const schema = fromJsonSchema({ $ref: '#/$defs/0', $defs });
  const inputs = [1, { z: 1 }, 0, {}].map((leaf) => nested(50, leaf, wrap));
  for (const { is, validate } of [schema, coerce(schema)]) {
    expect(inputs.map((input) => is(input))).toEqual([true, true, false, false]);
    expect(inputs.map((input) => validate(input).ok)).toEqual([true, true, false, false]);
  }
});

test('issues deep under a recursive allOf come once each, with whole paths', () => {
  const side = () => ({ properties: { n: { $ref: '#' }, list: { items: { type: 'number' } } } });
  const input = nested(250, { list: Array(900).fill('bad') }, (n) => ({ n }));
  const issues = issuesOf(fromJsonSchema({ allOf: [side(), side()] }), input);
  expect(issues).toHaveLength(900);
  expect(issues[899].path).toEqual([...Array(250).fill('n'), 'list', 899]);
});
