// The third engine of agreement.once.test.ts, on the built packages. KIT_RUNS and KIT_SEED work as they do there.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { scratchFolder } from '@kit/testing/folder';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

const SEED = Number(process.env.KIT_SEED ?? 1);
const RUNS = Number(process.env.KIT_RUNS ?? 600);

test('compiled modules agree with the interpreter where code generation is forbidden', () => {
  const { path } = scratchFolder({}, join(import.meta.dirname, '../../node_modules'));
  buildSync({
    entryPoints: [join(import.meta.dirname, '../testing/third-engine.ts')],
    outfile: path('main.mjs'),
    bundle: true,
    format: 'esm',
    platform: 'node',
    tsconfigRaw: {},
    external: ['core', 'compiler', 'fluent', 'sugar', 'rules', 'class', 'variant'].map((name) => `@kit/${name}`),
  });
  const words = ['--disallow-code-generation-from-strings', path('main.mjs'), SEED, RUNS];
  const { failures, ways, missed, verdicts } = JSON.parse(execFileSync(process.execPath, words, { encoding: 'utf8' }));
  expect(failures).toEqual([]);
  expect(missed).toEqual([]);
  // Only the user's own code and values keep a schema from standing alone.
  expect(Object.keys(ways).filter((way) => /Kit's|written out/.test(way))).toEqual([]);
  if (RUNS >= 100) expect(Math.min(verdicts.true, verdicts.false, ways.alone * 15)).toBeGreaterThan(RUNS * 3);
}, 3_600_000);
