import { SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { sample } from '@kit/sample';
import { Random, snapshot } from '@kit/testing';
import { describe, expect, it } from 'vitest';
import { aheadOfTime } from '../ahead-of-time.js';
import { SchemaMaker } from '../testing/random-schemas.js';
import { SCENARIOS } from '../testing/scenarios.js';

const RUNS = Number(process.env.KIT_RUNS ?? 40);

describe('sample', () => {
  it.each(Object.entries(SCENARIOS))('makes the same valid %s in every flavour', (_, { schemas }) => {
    const value = sample(schemas.fluent, { seed: 1 });
    for (const schema of Object.values(schemas)) {
      expect(sample(schema, { seed: 1 })).toEqual(value);
      expect(schema.is(value)).toBe(true);
    }
  });

  it('makes a valid value of nearly every random schema that is known to have one, and else gives up', () => {
    const missed = [];
    let possible = 0;
    for (let seed = 0; seed < RUNS; seed++) {
      const { schema, value } = new SchemaMaker(seed, false).any(2);
      const random = new Random(seed);
      const known = random.list(5, 5, () => value(random)).some(schema.is);
      possible += Number(known);
      try {
        const made = sample(schema, { seed });
        expect(schema.is(made), `seed ${seed}: ${snapshot(made)}`).toBe(true);
      } catch (error) {
        if (!(error instanceof SchemaError && error.message.startsWith('Found no valid value'))) throw error;
        if (known) missed.push(`seed ${seed}: ${error.message} ${schema}`.slice(0, 400));
      }
    }
    expect(possible).toBeGreaterThan(RUNS / 2);
    // What only a callback knows, such as the schema of a `conditionalField`, is found by chance or not at all.
    expect(missed.length, missed.join('\n')).toBeLessThanOrEqual(possible / 20);
  });

  it('asks for the source of a compiled schema, alone or nested', () => {
    const { schema } = aheadOfTime(k.object({ email: k.string().email() }));
    const advice = 'it is compiled, so its rules cannot be read. Use the schema that it was compiled from';
    expect(() => sample(schema)).toThrow(`for the schema: ${advice}`);
    expect(() => sample(k.object({ user: schema }))).toThrow(`for user: ${advice}`);
  });
});
