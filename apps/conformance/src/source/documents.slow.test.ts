import { documentSource, FLAVOURS } from '@kit/codegen/internal';
import { fromJsonSchema } from '@kit/json-schema';
import { Random } from '@kit/testing';
import { expect, test } from 'vitest';
import { loadPrinted } from '../printed.js';
import { variedDocument, variedValue } from '../testing/varied-documents.js';

const RUNS = Number(process.env.KIT_RUNS ?? 400);

test("the source for a random JSON Schema gives the importer's verdict, and returns an equal value", () => {
  let passed = 0;
  for (let seed = 0; seed < RUNS; seed++) {
    const random = new Random(seed);
    const document = variedDocument(random);
    const imported = fromJsonSchema(document, { assertFormats: true });
    const source = documentSource(document, { flavour: FLAVOURS[seed % 4] });
    const printed = loadPrinted(source).default;
    for (const input of random.list(150, 150, () => variedValue(random, 3))) {
      const { ok, value } = printed.validate(input);
      const valid = imported.is(input);
      if (valid) passed++;
      const context = () => `seed ${seed}: ${JSON.stringify(input)}\n${JSON.stringify(document)}\n${source}`;
      if (ok !== valid || printed.is(input) !== valid) expect.fail(`Expected ${valid}, for ${context()}`);
      if (ok) expect(value, `seed ${seed}`).toEqual(input);
    }
  }
  expect(passed).toBeGreaterThan(15 * RUNS);
});
