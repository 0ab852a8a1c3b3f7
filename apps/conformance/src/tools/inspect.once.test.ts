import { Field, instance, MapSchema } from '@kit/class';
import { inspect } from '@kit/core';
import * as k from '@kit/fluent';
import * as r from '@kit/rules';
import * as s from '@kit/sugar';
import { union, variant } from '@kit/variant';
import { describe, expect, it } from 'vitest';
import { SchemaMaker } from '../testing/random-schemas.js';
import { SCENARIOS } from '../testing/scenarios.js';

const RUNS = Number(process.env.KIT_RUNS ?? 80);

/** A description as data, to a depth. */
function unrolled(data, depth) {
  if (typeof data !== 'object' || !data || data instanceof RegExp) return data;
  if ('kind' in data && depth-- === 0) return '...';
  const entries = Object.entries(data).map(([key, part]) => [key, unrolled(part, depth)]);
  return Array.isArray(data) ? entries.map(([, part]) => part) : Object.fromEntries(entries);
}

/** Every description that a root leads to. */
function reachable(root) {
  const all = new Set([root]);
  for (const each of all) {
    const { item, items, key, value, rest, from, to, branches, fields = [], checks, condition, parts } = each;
    const children = [item, items, key, value, rest, from, to, branches, condition, each.then, each.otherwise, parts];
    for (const child of [children, fields.map((field) => field.value), checks.map((check) => check.subject)].flat(2))
      if (child) all.add(child);
    if (all.size > 20_000) throw new Error('The description has no end');
  }
  return [...all];
}

describe('inspect', () => {
  it.each(Object.entries(SCENARIOS))('describes the %s alike in every flavour', (_, { schemas }) => {
    for (const schema of Object.values(schemas))
      expect(unrolled(inspect(schema), 6)).toEqual(unrolled(inspect(schemas.fluent), 6));
  });

  it('describes conversions alike', () => {
    const expected = inspect(k.string().trim().toInt().min(1).optional());
    expect(inspect(r.string([r.trim(), r.toInt(), r.min(1), r.optional()]))).toEqual(expected);
    expect(inspect(s.trim().and(s.toInt()).and(s.isGte(1)).optional())).toEqual(expected);
  });

  it('describes what only some flavours spell', () => {
    class User extends MapSchema {
      name = Field.string({ key: 'user_name' });
    }
    expect(inspect(new User()).fields).toMatchObject([{ key: 'user_name', name: 'name' }]);
    expect(inspect(s.when(s.shape({ a: s.isEq(1) }), { then: s.isString() }))).toMatchObject({
      kind: 'conditional',
      on: 'parent',
      then: { kind: 'string' },
      otherwise: { kind: 'unknown' },
    });
    expect(inspect(s.isString().and(s.length(s.isLt(3)))).checks).toMatchObject([
      { name: 'length', subject: { kind: 'number' } },
    ]);
    expect(inspect(instance(URL).field('host', (url) => url.host, k.string())).checks).toMatchObject([
      { name: 'field', params: { key: 'host' }, subject: { kind: 'string' } },
    ]);
    const Contact = union([variant({ name: 'email', guard: () => true, schema: k.string() }), k.number()]);
    expect(inspect(Contact).branches[0].checks).toMatchObject([{ name: 'guard', params: { variant: 'email' } }]);
  });

  it('describes random schemas finitely, without a callback, and says truly what takes null and undefined', () => {
    let judged = 0;
    for (let seed = 0; seed < RUNS; seed++) {
      const maker = new SchemaMaker(seed, false);
      const all = reachable(inspect(maker.any(3).schema));
      expect(maker.calls, `seed ${seed}`).toEqual([]);
      for (const each of all) {
        const certain = !['conversion', 'foreign', 'conditional', 'union'].includes(each.kind) && !each.checks.length;
        if (!certain || each.coerced || each.exactOptional) continue;
        judged++;
        const actual = [each.schema.is(undefined), each.schema.is(null)];
        expect([each.optional, each.nullable], `seed ${seed}: ${each.schema}`).toEqual(actual);
      }
    }
    expect(judged).toBeGreaterThan(RUNS);
  });
});
