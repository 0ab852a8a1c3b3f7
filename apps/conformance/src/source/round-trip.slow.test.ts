import { toSource } from '@kit/codegen/source';
import { inspect } from '@kit/core';
import { sample } from '@kit/sample';
import { nearly, Random } from '@kit/testing';
import { expect, test } from 'vitest';
import { loadPrinted } from '../printed.js';
import { printableSchema } from '../testing/printable-schemas.js';

const RUNS = Number(process.env.KIT_RUNS ?? 300);

/** A description as a tree, cut off at a depth, since it may have cycles. */
function unrolled(value, depth = 14) {
  if (!Array.isArray(value) && value?.constructor !== Object) return value;
  if (depth === 0) return '...';
  // Sugar's prefault is a default in front of the schema, which a description tells apart only for a conversion.
  const entries = Object.entries(value).filter(([key]) => key !== 'defaultIsInput' || value.kind === 'conversion');
  return Object.fromEntries(entries.map(([key, part]) => [key, unrolled(part, depth - 1)]));
}

function inputsFor(schema, seed) {
  const random = new Random(seed);
  const valid = [0, 1].flatMap((at) => {
    try {
      return [sample(schema, { seed: seed + at })];
    } catch {
      // Nothing may fit a random schema.
      return [];
    }
  });
  return [
    undefined,
    null,
    'x',
    1,
    {},
    [],
    ...valid,
    ...valid.flatMap((value) => random.list(6, 6, () => nearly(value, random))),
  ];
}

const outcome = (schema, input) => {
  const { ok, value } = schema.validate(input);
  return { ok, value };
};

test('a random schema, printed in each flavour and loaded, has the same description, verdicts and outputs', () => {
  let passed = 0;
  for (let seed = 0; seed < RUNS; seed++) {
    const schema = printableSchema(new Random(seed), seed % 4);
    const inputs = inputsFor(schema, seed);
    const outcomes = inputs.map((input) => outcome(schema, input));
    passed += outcomes.filter(({ ok }) => ok).length;
    for (const flavour of ['fluent', 'sugar', 'rules', 'class']) {
      const source = toSource({ Subject: schema }, { flavour });
      const { Subject } = loadPrinted(source);
      expect(unrolled(inspect(Subject)), `seed ${seed}\n${source}`).toEqual(unrolled(inspect(schema)));
      expect(
        inputs.map((input) => outcome(Subject, input)),
        `seed ${seed}\n${source}`,
      ).toEqual(outcomes);
    }
  }
  expect(passed).toBeGreaterThan(2 * RUNS);
});
