// Run more, or other, cases with KIT_RUNS=20000 KIT_SEED=1. A failure names the seed that repeats it with KIT_RUNS=1.
import { configure } from '@kit/core';
import { generatedSource, observer } from '@kit/core/internal';
import { freezeAll, Random, snapshot } from '@kit/testing';
import { afterAll, expect, test } from 'vitest';
import { inputFor, OPTIONS, subject } from '../testing/subject.js';

const SEED = Number(process.env.KIT_SEED ?? 1);
const RUNS = Number(process.env.KIT_RUNS ?? 600);

observer.onFailure = (error) => {
  throw error;
};

afterAll(() => configure({ compile: 'auto' }));

/** Each way in which the paths differ on one input, and the interpreter's verdict. */
async function compare({ interpreted, compiled, waiting }, input, options) {
  const differences = [];
  const before = snapshot(input);
  const inputs = freezeAll(input);
  const same = (what, actual, wanted) => {
    const [got, expected] = [snapshot(actual, inputs), snapshot(wanted, inputs)];
    if (got !== expected) differences.push({ what, expected, got });
  };
  const { result, calls } = await interpreted.call('validate', input, options);
  const { truncated, ...parsed } = result;

  same('compiled validate', await compiled.call('validate', input, options), { result, calls });
  same('compiled parse', await compiled.call('parse', input, options), { result: parsed, calls });
  for (const [name, engine] of Object.entries({ interpreted, compiled })) {
    if (options?.maxDepth !== undefined) break;
    const verdict = await engine.call('is', input);
    same(`${name} is`, verdict.result, result.ok);
    if (!options) same(`${name} is makes no extra calls`, verdict.calls.length <= calls.length, true);
  }
  const awaited = await waiting.call('validateAsync', input, options);
  same('async', awaited.result, result);
  // Async siblings start side by side, so a run that ends early may have made more calls.
  if (!options) same('async calls', awaited.calls.sort(), calls.sort());
  same('input', snapshot(input), before);
  return { differences, ok: result.ok };
}

test('the interpreter, the compiled code, `is` and the async path agree', async () => {
  const failures = [];
  const verdicts = { true: 0, false: 0 };
  for (let seed = SEED; seed < SEED + RUNS && failures.length < 5; seed++) {
    const random = new Random(~seed);
    const subjects = {
      interpreted: subject(seed, 'never'),
      compiled: subject(seed, 'always'),
      waiting: subject(seed, seed % 2 ? 'never' : 'always', true),
    };
    for (let round = 0; round < 12; round++) {
      const input = inputFor(subjects.interpreted, round, random);
      const options = random.pick(OPTIONS);
      const { differences, ok } = await compare(subjects, input, options);
      verdicts[ok]++;
      if (!differences.length) continue;
      failures.push({
        seed,
        schema: `${subjects.compiled.schema}`,
        input: snapshot(input),
        options,
        ...differences[0],
      });
      break;
    }
  }
  expect(failures).toEqual([]);
  if (RUNS >= 100) expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(RUNS * 3);
}, 3_600_000);

test.each([
  ['always', true],
  ['never', false],
])('the subject with compile %s generates code: %s', (compile, generates) => {
  const { call } = subject(2, compile);
  expect(generatedSource(() => void call('validate', {})).length > 0).toBe(generates);
});
