// Run more, or other, cases with KIT_RUNS=5000 KIT_SEED=1.
import { instance } from '@kit/class';
import { cached, coerce } from '@kit/core';
import * as k from '@kit/fluent';
import { fromJsonSchema } from '@kit/json-schema';
import * as r from '@kit/rules';
import * as s from '@kit/sugar';
import { faults, issuesOf, Random } from '@kit/testing';
import { union, variant } from '@kit/variant';
import { expect, test } from 'vitest';

const SEED = Number(process.env.KIT_SEED ?? 1);
const RUNS = Number(process.env.KIT_RUNS ?? 150);

const chain = (schema) => k.union([schema]);
const always = (name, schema) => variant({ name, guard: () => true, schema });
const imported = fromJsonSchema({ anyOf: [{ properties: { n: { $ref: '#' } } }], unevaluatedProperties: true });

/** Each way to hold the next level: its schema, and its value. */
const HOLDERS = [
  [(self) => self, (next) => next],
  [(self) => k.array(self), (next) => [next]],
  [(self) => k.tuple([self]), (next) => [next]],
  [(self) => k.record(k.string(), self), (next) => ({ a: next })],
  [(self) => k.set(self), (next) => new Set([next])],
  [(self) => k.map(k.string(), self), (next) => new Map([['a', next]])],
];

/** Combinators in which every part sees the input, or an unchanged copy of it. `a` makes a recursive object schema. */
const SHARING = {
  union: (a) => k.union([a().and(k.object({ missing: k.string() })), a()]),
  anyOf: (a) => k.anyOf([a(), a()]),
  oneOf: (a) => k.oneOf([a(), k.allOf([a(), k.object({ missing: k.string() })])]),
  and: (a) => k.allOf([a(), a()]),
  refinedAnd: (a) => k.allOf([chain(a()).refine(() => true), a()]),
  guards: (a) =>
    union([
      always(
        'one',
        chain(a()).refine(() => false),
      ),
      always('two', a()),
    ]),
  schemaGuard: (a) => union([variant({ name: 'one', guard: a(), schema: a() }), a()]),
  when: (a) => s.when(a(), { then: a(), otherwise: a() }),
  not: (a) => k.not(k.not(a())).pipe(a()),
  fallback: (a) =>
    k.union([
      chain(a())
        .fallback({})
        .refine(() => false),
      a(),
    ]),
  cached: (a) => k.union([chain(cached(a())).refine(() => false), a()]),
  coerce: (a) => k.union([chain(coerce(a())).refine(() => false), coerce(a())]),
  preprocess: (a) => k.union([k.preprocess((value) => value, a()).refine(() => false), a()]),
  around: (a) => chain(a()).around((input, next) => (next(input), next(input))),
  imported: (a) => k.allOf([imported, a()]),
};

/** Combinators that recur on a value that the run has made. */
const COPYING = {
  pipe: (a) => chain(a()).pipe(a()),
  transform: (a) => chain(a()).transform(structuredClone).pipe(a()),
  cloning: (a) => k.union([k.preprocess(structuredClone, a()).refine(() => false), k.preprocess(structuredClone, a())]),
};

function subject(seed, combinators) {
  const random = new Random(seed);
  const [hold, wrap] = random.pick(HOLDERS);
  const names = [];
  const counter = { visits: 0 };
  const counted = k.unknown().refine(() => {
    if (++counter.visits > 1e6) throw new Error(`Seed ${seed} runs on: ${names}`);
  });
  const build = (depth) => {
    if (depth === 0) return k.object({ t: k.string(), n: hold(Self).optional(), c: counted, v: k.number() });
    const name = random.pick(Object.keys(combinators));
    names.push(name);
    return combinators[name](() => chain(build(random.below(depth))));
  };
  const Self = k.lazy(() => body);
  const body = build(2);
  const leaf = random.pick([1, 1, 'bad']);
  const value = (depth) => (depth ? { t: 'x', n: wrap(value(depth - 1)), c: '', v: 1 } : { t: 'x', c: '', v: leaf });
  const schema = random.oneIn(4) ? coerce(Self) : Self;
  const method = random.pick(['validate', 'validate', 'is', 'validateAsync']);
  // An async check beside it sends an async call down the walk.
  const waiting = k.object({ it: schema, also: k.unknown().refineAsync(async () => true) });
  async function measure(depth) {
    counter.visits = 0;
    const result = await (method === 'validateAsync'
      ? waiting[method]({ it: value(depth) })
      : schema[method](value(depth)));
    return { visits: counter.visits, codes: result.issues?.map(({ code }) => code) ?? [] };
  }
  return { names, measure };
}

test('twice the depth takes about twice the visits, whatever combines the recursion', async () => {
  const failures = [];
  for (let seed = SEED; seed < SEED + RUNS && failures.length < 5; seed++) {
    const { names, measure } = subject(seed, SHARING);
    const [shallow, deep] = [await measure(12), await measure(24)];
    if (deep.visits > 2.5 * shallow.visits || deep.codes.includes('too_complex'))
      failures.push({ seed, names: names.join(), shallow: shallow.visits, deep: deep.visits });
  }
  expect(failures).toEqual([]);
}, 3_600_000);

test('where parts copy, a run is short or ends with one issue', async () => {
  let ended = 0;
  for (let seed = SEED; seed < SEED + RUNS / 10; seed++) {
    const { codes } = await subject(seed, { ...COPYING, union: SHARING.union }).measure(22);
    if (codes.includes('too_complex') && ++ended) expect(codes).toEqual(['too_complex']);
  }
  expect(ended).toBeGreaterThan(0);
}, 3_600_000);

const nested = (depth, leaf, level = (n) => ({ n })) => (depth ? level(nested(depth - 1, leaf, level)) : leaf);

test.each([
  ['itself', (T) => T],
  ['itself, optional', (T) => r.withRules(T, [r.optional()])],
])('a conditional field that chooses %s on a recursive key is linear', (_, choose) => {
  let visits = 0;
  const T = r.object({ n: k.lazy(() => T).optional() }, [
    r.conditionalField('n', ({ n }) => (visits++, n && choose(T))),
  ]);
  expect(T.parse(nested(100, {}, (n) => ({ n, extra: 1 })))).toEqual(nested(100, {}));
  expect(visits).toBeLessThan(600);
});

test('a recursive pipe of a schema into itself is linear', () => {
  let visits = 0;
  const half = () => k.object({ n: k.lazy(() => T).optional() }).refine(() => void visits++);
  const T = half().pipe(half());
  expect(T.parse(nested(100, {}))).toEqual(nested(100, {}));
  expect(visits).toBeLessThan(600);
});

test('an output that a transform changed in place is validated again', () => {
  const half = () => k.object({ v: k.number(), n: k.lazy(() => T).optional() });
  const spoil = (value) => (value.n && (value.n.v = 'text'), value);
  const T = half().transform(spoil).pipe(half());
  expect(faults(T, { v: 1, n: { v: 1, n: { v: 1 } } })).toEqual(['n.n.v: invalid_type']);
});

test('the limit on work counts the size of what is validated again', () => {
  let items = 0;
  const list = k.array(k.number().refine(() => void items++)).optional();
  const deep = k.lazy(() =>
    k.union([
      k.preprocess(structuredClone, k.object({ n: deep.optional(), list, x: k.null() })),
      k.preprocess(structuredClone, k.object({ n: deep.optional(), list })),
    ]),
  );
  const input = nested(30, { list: Array(2000).fill(1) });
  expect(faults(deep, input, {}).map((fault) => fault.split(': ').at(-1))).toEqual(['too_complex']);
  expect(items).toBeLessThan(2000 * 500);
});

test('recursive guarded variants report no issue twice', () => {
  const T = k.lazy(() =>
    union(['a', 'b'].map((name) => always(name, k.object({ n: T.optional(), v: k.number().optional() })))),
  );
  expect(issuesOf(T, nested(8, { v: 'bad' })).map(({ message }) => message)).toEqual([
    'Expected number, received string (a variant)',
    'Expected number, received string (b variant)',
  ]);
});

test('issues deep under a recursive and come once each, with whole paths', () => {
  const side = () =>
    k.object({ n: k.lazy(() => T).optional(), list: k.array(k.number()).optional() }).refine(() => true);
  const T = side().and(side());
  const issues = issuesOf(T, nested(250, { list: Array(900).fill('bad') }));
  expect(issues).toHaveLength(900);
  expect(issues[899].path).toEqual([...Array(250).fill('n'), 'list', 899]);
});

test.each([
  ['many branches', 40, 12],
  ['many levels', 2, 200],
])('branches that give up at once do not count as work: %s', (_, count, depth) => {
  const Filter = k.lazy(() => k.preprocess((value) => value, k.union([...others, Not, In])));
  const others = Array.from({ length: count }, (_, at) => k.lazy(() => k.object({ [`op${at}`]: Filter.array() })));
  const Not = k.lazy(() => k.object({ n: Filter }));
  const In = k.object({ in: k.array(k.number()) });
  const input = nested(depth, { in: Array(5000).fill(1) });
  expect(Filter.validate(input, { maxDepth: 1000 }).ok).toBe(true);
});

test('a query counts for its size', () => {
  const kids = k.array(k.lazy(() => Tree));
  const Tree = k.lazy(() => coerce(k.union([k.object({ kids, z: k.string() }), k.object({ kids, v: k.string() })])));
  const fields = Array.from({ length: 200 }, (_, at) => [`kids[${at}][v]`, 'x'.repeat(200)]);
  expect(Tree.parse(new URLSearchParams([['v', 'x'], ...fields])).kids).toHaveLength(200);
});

test('the limit on work counts size through nested lazy schemas too', () => {
  let items = 0;
  const list = k.array(k.number().refine(() => void items++)).optional();
  const half = (shape) => k.preprocess(structuredClone, k.object({ n: k.lazy(() => T.optional()), list, ...shape }));
  const T = k.lazy(() => half({ x: k.null() }).or(half({})));
  expect(issuesOf(T, nested(30, { list: Array(500).fill(1) }))).toMatchObject([{ code: 'too_complex' }]);
  expect(items).toBeLessThan(500 * 500);
});

test('a large tree of instances with private state is not too complex', () => {
  class Tree {
    #kids;
    constructor(depth) {
      this.#kids = depth ? [new Tree(depth - 1), new Tree(depth - 1)] : [];
    }
    kid = (index) => this.#kids[index];
  }
  const kid = k.lazy(() => schema).optional();
  const schema = instance(Tree)
    .field('left', (tree) => tree.kid(0), kid)
    .field('right', (tree) => tree.kid(1), kid);
  expect(issuesOf(schema, new Tree(13))).toEqual([]);
});
