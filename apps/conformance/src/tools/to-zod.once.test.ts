import * as k from '@kit/fluent';
import { Random, snapshot } from '@kit/testing';
import { toZod } from '@kit/zod';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { SchemaMaker } from '../testing/random-schemas.js';
import { inputFor } from '../testing/subject.js';

const RUNS = Number(process.env.KIT_RUNS ?? 120);

test('toZod gives the verdicts, outputs, messages and calls of random schemas, and zod can describe it', async () => {
  const verdicts = { true: 0, false: 0 };
  for (let seed = 0; seed < RUNS; seed++) {
    const waits = seed % 4 === 0;
    const maker = new SchemaMaker(seed, waits);
    const made = maker.any(1 + (seed % 3));
    const twin = toZod(made.schema);
    expect(maker.calls, `seed ${seed}`).toEqual([]);
    // zod cannot write a bigint as a fallback, also in a schema of its own.
    const override = ({ jsonSchema }) => delete jsonSchema.default;
    z.toJSONSchema(twin, { io: seed % 2 ? 'input' : 'output', unrepresentable: 'any', override });
    const observe = async (run) => {
      maker.calls.length = 0;
      const { ok, success, value, data, issues, error } = await run();
      const problems = (issues ?? error?.issues)?.map(({ path, message }) => [path, message || 'Invalid input']);
      return { ok: ok ?? success, output: snapshot(ok ? value : data), problems, calls: [...maker.calls] };
    };
    const random = new Random(~seed);
    const pairs = [
      [made.schema, twin, (input) => input],
      [made.schema, twin.describe('A copy'), (input) => input],
      [k.object({ a: made.schema }), toZod(k.object({ a: made.schema })), (a) => (a === undefined ? {} : { a })],
    ];
    for (let round = 0; round < 9; round++) {
      const [kit, zod, place] = pairs[round % 3];
      const input = place(inputFor(made, round, random));
      const expected = await observe(() => kit[waits ? 'validateAsync' : 'validate'](input));
      expect(await observe(() => zod[waits ? 'safeParseAsync' : 'safeParse'](input)), `seed ${seed}`).toEqual(expected);
      verdicts[expected.ok]++;
    }
  }
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(RUNS);
});
