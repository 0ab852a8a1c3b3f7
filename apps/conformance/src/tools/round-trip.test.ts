import { Field, MapSchema } from '@kit/class';
import { encoder, SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { freezeAll, Random, snapshot, TEXTS } from '@kit/testing';
import { tagged } from '@kit/variant';
import { describe, expect, it } from 'vitest';
import { SchemaMaker, type Sample } from '../testing/random-schemas.js';

const RUNS = Number(process.env.KIT_RUNS ?? 40);

const text = () => k.string();
const of = (schema, ...inputs): Sample => ({ schema, value: (random) => random.pick(inputs) });

const CONVERSIONS = [
  of(text().toInt().max(1e30), '0', '-0', ' 7', '1e25', '-12.0'),
  of(text().digits().length(4).toInt(), '0000', '0042', '9999'),
  of(text().toNumber(), '1e-9', '.5', '-1.25e300'),
  of(text().oneOf(['yes', 'no']).toBoolean(), 'yes', 'no'),
  of(text().toDate(), '0001-01-01', '2024-02-29T23:59:59.999+05:30'),
  of(text().trim().isoDate().toDate(), ' 2024-02-29', '9999-12-31'),
  of(text().isoDateTime({ offset: 'none' }).toDate(), '2024-02-29T10:00'),
  of(text().trim().toLowerCase(), ' É ', ''),
  of(text().decodeBase64(), 'w6k=', ''),
  of(text().encodeBase64(), '😀', '%'),
  of(k.codec(text().digits(), k.bigint(), { decode: BigInt, encode: String }), '007', '12'),
  of(k.coerce.date(), 0, '2024-02-29'),
  of(text().fromJson(), '{"__proto__":[1]}', 'null', '"a"'),
];

/** A random schema that is dense with conversions, all of which can be undone. */
function reversible(random: Random, depth: number): Sample {
  if (depth === 0) return random.pick(CONVERSIONS);
  const [a, b] = [reversible(random, depth - 1), reversible(random, random.below(depth))];
  const key = random.pick(TEXTS);
  const pair = (values) => ({ [key]: a.value(values), other: b.value(values) });
  const some = (values) => values.list(0, 3, () => a.value(values));
  const or = (absent) => (values) => (values.oneIn(3) ? absent : a.value(values));
  class Renamed extends MapSchema {
    first = new Field(a.schema, { key });
    second = new Field(b.schema, { key: 'other' });
  }
  const Chain = k.object({ head: a.schema, tail: k.lazy(() => Chain).optional() });
  const chain = (values) => ({ head: a.value(values), ...(values.oneIn(2) && { tail: chain(values) }) });
  const [schema, value] = random.pick([
    [k.object({ [key]: a.schema, other: b.schema }).refine(() => true), pair],
    [
      k
        .object({ [key]: a.schema })
        .minKeys(0)
        .and(k.object({ other: b.schema })),
      pair,
    ],
    [new Renamed(), pair],
    [k.array(a.schema).max(3), some],
    [k.set(a.schema), (values) => new Set(some(values))],
    [k.record(text().toInt(), a.schema), (values) => ({ ...some(values) })],
    [k.tuple([b.schema]).rest(a.schema), (values) => [b.value(values), ...some(values)]],
    [k.union([a.schema, k.null()]), or(null)],
    [k.lazy(() => a.schema).default('none'), or(undefined)],
    [Chain, chain],
    [
      tagged('t', { a: k.object({ x: a.schema }), b: k.object({ x: b.schema }) }),
      (values) => (values.oneIn(2) ? { t: 'a', x: a.value(values) } : { t: 'b', x: b.value(values) }),
    ],
    [
      k.union([k.object({ n: text().toInt() }), k.object({ n: k.number(), x: a.schema })]),
      (values) => (values.oneIn(2) ? { n: '1' } : { n: 1, x: a.value(values) }),
    ],
  ]);
  return { schema, value };
}

/** Encodes outputs of a schema, and gives the results. Each success must parse as the same output again. */
function roundTrips({ schema, value }: Sample, seed: number) {
  const back = encoder(schema);
  const random = new Random(seed);
  const outputs = random.list(6, 6, () => schema.validate(value(random))).filter(({ ok }) => ok);
  return outputs.map((parsed) => {
    freezeAll(parsed.value);
    const result = back.validate(parsed.value);
    if (result.ok) expect(schema.validate(result.value), `seed ${seed}: ${snapshot(parsed.value)}`).toEqual(parsed);
    return result;
  });
}

describe('parsing an encoded value gives that value again', () => {
  it('for every output of a schema that can be undone', () => {
    for (let seed = 0; seed < RUNS; seed++) {
      const results = roundTrips(reversible(new Random(seed), 3), seed);
      expect(
        results.map(({ issues }) => issues),
        `seed ${seed}`,
      ).toEqual(Array(6).fill(undefined));
    }
  });

  // Some outputs have no input: that of a factory outside its schema, or one that lost a key that a check needs.
  it('for random schemas of every kind, unless the encoder refuses the value', () => {
    const results = Array.from({ length: RUNS }, (_, seed) => {
      try {
        return roundTrips(new SchemaMaker(seed, false).any(2), seed);
      } catch (error) {
        if (error instanceof SchemaError && error.message.includes('no way back')) return [];
        throw error;
      }
    }).flat();
    expect(results.length).toBeGreaterThan(RUNS);
    expect(results.filter(({ ok }) => ok).length / results.length).toBeGreaterThan(0.85);
  });
});
