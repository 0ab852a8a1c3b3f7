// Run more, or other, cases with KIT_RUNS=5000 KIT_SEED=1.
import { Field, MapSchema } from '@kit/class';
import { coerce, encoder } from '@kit/core';
import * as k from '@kit/fluent';
import * as s from '@kit/sugar';
import { Random } from '@kit/testing';
import { union, variant } from '@kit/variant';
import { expect, test } from 'vitest';
import { DERIVATIONS } from '../testing/derivations.js';

const SEED = Number(process.env.KIT_SEED ?? 1);
const RUNS = Number(process.env.KIT_RUNS ?? 24);

const chain = (schema) => k.lazy(() => schema);
const always = (schema) => variant({ name: 'any', guard: () => true, schema });

/** Ways to hand one value to two schemas. */
const FORKS = {
  union: (a, b) => k.union([a, b]),
  anyOf: (a, b) => k.anyOf([a, b]),
  oneOf: (a, b) => k.oneOf([a, b.extend({ other: k.string() })]),
  sugar: (a, b) => s.any([a, b]),
  guarded: (a, b) => union([always(a), always(b)]),
  and: (a, b) => a.minKeys(0).and(b.minKeys(0)),
  piped: (a, b) => k.union([a.pipe(b), k.null()]),
};

test('a part that is shared at each level is visited a few times for each', () => {
  for (let seed = SEED; seed < SEED + RUNS; seed++) {
    const random = new Random(seed);
    const [name, derive] = random.pick(Object.entries(DERIVATIONS));
    const forks = random.list(1, 2, () => random.pick(Object.keys(FORKS)));
    let [visits, input] = [0, random.pick([1, 'bad'])];
    const about = `seed ${seed}: ${name} of ${forks}`;
    let schema = k
      .unknown()
      .refine(() => void expect(++visits, about).toBeLessThan(2000))
      .pipe(k.number());
    for (let level = 0; level < 24; level++) {
      schema = FORKS[forks[level % forks.length]](k.object({ c: schema }), k.object({ c: schema }));
      input = { c: input };
    }
    const derived = derive(k.object({ c: schema }));
    const { issues = [] } = derived.validate({ c: input });
    expect(
      issues.map(({ code }) => code),
      about,
    ).not.toContain('too_deep');
    derived.is({ c: input });
  }
});

test('where the value is a primitive, which no memo keeps, the run ends', () => {
  let schema = k.number().min(2);
  for (let level = 0; level < 40; level++) schema = k.union([schema.describe('a'), schema.describe('b')]);
  expect(schema.validate(1).issues).toMatchObject([{ code: 'too_complex' }]);
});

/** Schemas that a factory makes anew at each level. `made` is called for each. */
const FACTORIES = {
  getters(made) {
    const tree = () =>
      made(
        k.object({
          n: k.string().toInt().optional(),
          get l() {
            return tree().optional();
          },
          get r() {
            return tree().optional();
          },
        }),
      );
    return tree();
  },
  lazy(made) {
    const tree = () => made(k.object({ l: k.lazy(tree).optional(), r: k.lazy(tree).optional() }));
    return tree();
  },
  union(made) {
    const side = () => k.union([k.lazy(tree), k.undefined()]);
    const tree = () => made(k.object({ l: side(), r: side() }));
    return tree();
  },
};

const branch = (random, depth) => (depth ? { [random.pick(['l', 'r'])]: branch(random, depth - 1) } : {});
const TOOLS = { none: (schema) => schema, coerce, encoder, deepPartial: (schema) => schema.deepPartial() };

test.each(Object.keys(FACTORIES).flatMap((factory) => Object.keys(TOOLS).map((tool) => [factory, tool])))(
  'a factory with %s, under %s, builds what input reaches, and lets it go again',
  (factory, tool) => {
    let built = 0;
    const schema = TOOLS[tool](FACTORIES[factory]((made) => (built++, made)));
    const random = new Random(SEED);
    const first = branch(random, 30);
    expect(schema.parse(first)).toEqual(first);
    expect(built).toBeLessThan(300);
    for (let round = 0; round < 100; round++) expect(schema.is(branch(random, 30))).toBe(true);
    expect(built).toBeLessThan(100 * 30 * 4);
    const before = built;
    schema.parse(first);
    expect(built).toBeGreaterThan(before);
  },
);

test('so does a class with parameters', () => {
  let built = 0;
  class Tree extends MapSchema {
    constructor(depth) {
      super();
      built++;
      for (const side of ['l', 'r']) this[side] = new Field(() => new Tree(depth + 1), { optional: true });
    }
  }
  const [schema, random] = [new Tree(0), new Random(SEED)];
  for (let round = 0; round < 40; round++) expect(schema.is(branch(random, 30))).toBe(true);
  expect(built).toBeLessThan(5000);
});

test('an async check far out in an endless schema is waited for', async () => {
  const list = (depth) =>
    depth < 50 ? k.object({ n: k.lazy(() => list(depth + 1)) }) : chain(k.null().refineAsync(async () => false));
  const input = Array.from({ length: 50 }).reduce((n) => ({ n }), null);
  expect((await list(0)['~standard'].validate(input)).issues).toHaveLength(1);
});
