// Run more, or other, cases with KIT_RUNS=5000 KIT_SEED=1.
import { Field, MapSchema, model } from '@kit/class';
import { cached, coerce } from '@kit/core';
import * as k from '@kit/fluent';
import { fromJsonSchema } from '@kit/json-schema';
import * as s from '@kit/sugar';
import { Random } from '@kit/testing';
import { tagged, union, variant } from '@kit/variant';
import { expect, test } from 'vitest';

// Each random schema comes with `declared`, which works out without Kit whether it takes an object, and gives the
// paths that its matching sides declare. The keys of `in`, a nested object, are written `in.a`.

const SEED = Number(process.env.KIT_SEED ?? 1);
const RUNS = Number(process.env.KIT_RUNS ?? 200);
const KEYS = ['a', 'b', 'c', 'd', 'in.a', 'in.b'];
const same = (value) => value;
const read = (value, path) => path.split('.').reduce((part, key) => part?.[key], value);
const chain = (schema) => k.allOf([schema]);

/** Puts `{ 'in.a': 1 }` as `{ in: { a: 1 } }`, where `wrap` makes the nested part. */
function nest(entries, wrap = same) {
  const inner = entries.filter(([key]) => key.includes('.')).map(([key, value]) => [key.slice(3), value]);
  const outer = entries.filter(([key]) => !key.includes('.'));
  return Object.fromEntries(inner.length ? [...outer, ['in', wrap(Object.fromEntries(inner))]] : outer);
}

function leaf(random) {
  const keys = [...new Set(random.list(1, 3, () => random.pick(KEYS)))];
  const needed = keys.filter(() => random.oneIn(3));
  const shape = nest(
    keys.map((key) => [key, needed.includes(key) ? k.number() : k.number().optional()]),
    k.object,
  );
  const document = (of) => ({
    type: 'object',
    properties: Object.fromEntries(
      Object.entries(of).map(([key, field]) => [key, key === 'in' ? document(field.shape) : { type: 'number' }]),
    ),
    required: Object.keys(of).filter((key) => !of[key].is(undefined)),
  });
  const schema = random.pick([
    () => k.object(shape),
    () => k.object(shape),
    () => k.object(shape).loose(),
    () => s.shape(shape),
    () => tagged('type', { only: k.object(shape) }),
    () => fromJsonSchema(document(shape)),
    () => ({ '~standard': { ...k.object(shape)['~standard'], vendor: 'other' } }),
  ])();
  const fits = (value, key) => typeof value === 'number' || (value === undefined && !needed.includes(key));
  return { schema, declared: (input) => (keys.every((key) => fits(read(input, key), key)) ? keys : undefined) };
}

const WRAPPERS = [
  (schema) => schema.optional(),
  (schema) => schema.nullable(),
  (schema) => schema.default({}),
  (schema) => schema.or(k.null()),
  (schema) => k.string().trim().or(schema),
  (schema) => schema.refine(() => true),
  (schema) => schema.refineAsync(async () => true),
  (schema) => k.lazy(() => schema),
  (schema) => cached(schema),
  (schema) => coerce(schema),
  (schema) => k.preprocess(same, schema),
  (schema) => k.unknown().pipe(schema),
  (schema) => union([variant({ name: 'only', guard: k.unknown(), schema })]),
  (schema) => tagged('type', { only: k.preprocess(same, schema) }),
];

function make(random, depth) {
  if (depth === 0) return leaf(random);
  const [a, b] = [make(random, depth - 1), make(random, random.below(depth))];
  const both = (input) => a.declared(input) && b.declared(input) && [...a.declared(input), ...b.declared(input)];
  return random.pick([
    () => ({ schema: k.allOf([a.schema, b.schema]), declared: both }),
    () => ({ schema: k.allOf([b.schema, a.schema]), declared: both }),
    () => ({ schema: k.allOf([a.schema, chain(b.schema).transform((data) => ({ ...data }))]), declared: both }),
    () => ({ schema: k.union([a.schema, b.schema]), declared: (input) => a.declared(input) ?? b.declared(input) }),
    () => ({ schema: chain(a.schema).fallback({}), declared: (input) => a.declared(input) ?? [] }),
    () => ({ ...a, schema: random.pick(WRAPPERS)(chain(a.schema)) }),
    () => ({ ...a, schema: random.pick(WRAPPERS)(chain(a.schema)) }),
  ])();
}

test('every key that a matching side declares is checked, and is in the output', async () => {
  const verdicts = { true: 0, false: 0 };
  for (let seed = SEED; seed < SEED + RUNS; seed++) {
    const random = new Random(seed);
    const sides = [make(random, random.below(4)), make(random, random.below(3))];
    const schema = k.allOf(sides.map((side) => side.schema));
    for (let round = 0; round < 6; round++) {
      const values = KEYS.filter(() => !random.oneIn(6)).map((key, at) => [key, random.oneIn(10) ? true : at]);
      const input = Object.freeze({ type: 'only', in: {}, ...nest(values, Object.freeze) });
      const declared = sides.map((side) => side.declared(input));
      const result = await schema.validateAsync(input);
      const about = `seed ${seed}: ${schema} on ${JSON.stringify(input)}`;
      expect(result.ok, about).toBe(declared.every(Boolean));
      verdicts[result.ok]++;
      if (!result.ok) continue;
      const lost = declared.flat().filter((key) => read(result.value, key) !== read(input, key));
      expect(lost, about).toEqual([]);
    }
  }
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(RUNS);
}, 3_600_000);

test('a model takes the keys of the side before it', () => {
  class Point {
    constructor({ x }) {
      this.x = x;
    }
  }
  class Named extends MapSchema {
    name = Field.string({ key: 'full_name' });
  }
  const Model = model(k.object({ x: k.number() }), (data) => new Point(data));
  const output = k.allOf([new Named(), Model]).parse({ full_name: 'a', x: 1 });
  expect(output).toBeInstanceOf(Point);
  expect({ ...output }).toEqual({ name: 'a', x: 1 });
});
