import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Settings } from '../settings.js';
import { bundle, gzippedBytes } from '../size.js';
import { median } from '../statistics.js';
import { printTable, times } from '../table.js';
import { formsModule, type Spelling } from './programs.js';

const SPELLINGS: readonly Spelling[] = ['kit compile', '@kit/fluent', 'zod', 'valibot'];
const FORMS = 200;

/** Milliseconds since the process started. */
const CLOCKS = { wall: 'performance.now()', cpu: '(process.cpuUsage().user + process.cpuUsage().system) / 1000' };

/** Times fresh processes up to their first verdict, as installed packages and as one minified bundle. */
export function compareStarts({ rounds, clock }: Settings): void {
  const folder = mkdtempSync(join(tmpdir(), 'kit-bench-'));
  const ending = `\nif (passes()) console.log(${CLOCKS[clock]});`;
  const sources = [...SPELLINGS.map((spelling) => formsModule(spelling, FORMS)), 'const passes = () => true;'];
  const installed = (source: string): string =>
    source.replace(
      /^(import \* as k from )'(.*)'/,
      (_, head: string, name: string) => `${head}'${import.meta.resolve(name)}'`,
    );
  try {
    const bundled = (source: string): string => bundle(source, ['kit-full']);
    const rows = Object.entries({ installed, bundled }).map(([way, prepare]) => {
      const files = sources.map((source, at) => {
        writeFileSync(join(folder, `${at}.mjs`), prepare(source + ending));
        return join(folder, `${at}.mjs`);
      });
      const samples = Array.from({ length: Math.ceil(rounds / 2) }, () =>
        files.map((file) => parseFloat(execFileSync(process.execPath, [file], { encoding: 'utf8' }))),
      );
      if (samples.flat().some(Number.isNaN)) throw new Error('A program refuses valid data');
      const figures = files.map((_, at) => median(samples.map((sample) => sample[at]!)));
      return [way, times(Math.min(figures[2]!, figures[3]!) / figures[0]!), ...figures.map((ms) => ms.toFixed(1))];
    });
    const head = ['ms', 'Compiled / fastest peer', ...SPELLINGS, 'an empty program'];
    printTable(`From process start to the first verdict, with ${FORMS} schemas`, [head, ...rows]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Finds the number of schemas from which a compiled bundle is larger than one with the library. */
export function compareGrowth(): void {
  const size = (spelling: Spelling, count: number): number => gzippedBytes(bundle(formsModule(spelling, count)));
  const isLarger = (count: number): boolean => size('kit compile', count) > size('@kit/fluent', count);
  let [low, high] = [1, 64];
  while (!isLarger(high)) [low, high] = [high, high * 2];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (isLarger(middle)) high = middle;
    else low = middle;
  }
  const rows = [1, 10, high, FORMS]
    .toSorted((a, b) => a - b)
    .map((count) => [String(count), ...SPELLINGS.map((spelling) => (size(spelling, count) / 1000).toFixed(1))]);
  printTable(`Schemas of six fields, in kB gzipped: compiled output outgrows fluent at ${high}`, [
    ['Schemas', ...SPELLINGS],
    ...rows,
  ]);
}
