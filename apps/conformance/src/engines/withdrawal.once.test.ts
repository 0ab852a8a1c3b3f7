import { configure } from '@kit/core';
import { runtime } from '@kit/core/internal';
import { nearly, Random, snapshot } from '@kit/testing';
import { afterEach, expect, test, vi } from 'vitest';
import { SchemaMaker } from '../testing/random-schemas.js';

const RUNS = Number(process.env.KIT_RUNS ?? 300);

afterEach(() => {
  vi.unstubAllGlobals();
  runtime.refused = false;
  configure({ compile: 'auto' });
});

async function answers(seed, compile) {
  configure({ compile });
  const maker = new SchemaMaker(seed, seed % 4 === 0);
  const { schema, value } = maker.any(2 + (seed % 2));
  const random = new Random(~seed);
  const all = [];
  for (let round = 0; round < 8; round++) {
    const input = round % 2 ? nearly(value(random), random) : value(random);
    all.push(snapshot(await schema.validateAsync(input)), seed % 4 !== 0 && schema.is(input));
  }
  return all;
}

test('code generation may be withdrawn before any function, and the results stay the same', async () => {
  let allowed = 0;
  let refusals = 0;
  const construct = (target, parts) => {
    if (allowed-- > 0) return new target(...parts);
    refusals++;
    throw new EvalError('Code generation from strings disallowed for this context');
  };
  vi.stubGlobal('Function', new Proxy(Function, { construct }));
  for (let seed = 1; seed <= RUNS; seed++) {
    const expected = await answers(seed, 'never');
    const before = refusals;
    allowed = seed % 5;
    runtime.refused = false;
    expect(await answers(seed, 'always'), `seed ${seed}`).toEqual(expected);
    expect(refusals - before).toBeLessThan(2);
  }
  expect(refusals).toBeGreaterThan(RUNS / 4);
}, 3_600_000);
