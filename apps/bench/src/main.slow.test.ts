import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';

function bench(...args) {
  const main = join(import.meta.dirname, '../dist/main.js');
  const flags = ['--rounds=1', '--ms=1', '--megabytes=1'];
  const output = execFileSync(process.execPath, [main, ...args, ...flags], { encoding: 'utf8', stdio: 'pipe' });
  expect(output).not.toMatch(/NaN|refuses valid|takes invalid/);
  return output;
}

test.each(['is', 'parse', 'issues', 'once', 'interpreted'])('every library answers rightly in %s', (part) => {
  expect(bench(part)).toContain('Kit / fastest peer');
});

test.each(['services', 'keywords'])('no library is left out of %s', (part) => {
  expect(bench(part)).not.toMatch(/^- (?!by hand)/m);
});

test('every feature agrees with its peer', () => {
  expect(bench('features').match(/one at a time/g)).toHaveLength(5);
});

test('the other parts run', () => {
  expect(bench('cold', '--rows=webhooks,large')).toMatch(/worst call[^]*first 329 calls/);
  expect(bench('faults')).toMatch(/unknown keys.*\dx/);
  expect(bench('fastify')).toMatch(/POST an order.*\dx/);
  expect(bench('files')).toMatch(/js-yaml.*\dx[^]*smol-toml.*\dx/);
  expect(bench('flavours', 'lines')).toMatch(/200 tags[^]*`kit check`/);
}, 300_000);

test('compiled schemas answer rightly', () => {
  expect(bench('ahead', '--rows=order,events,batch,start')).toMatch(/async batch[^]*first verdict/);
}, 300_000);

test('rows are picked by name, and a name that picks none is an error', () => {
  // The conversion, and its encoder.
  expect(bench('features', '--quick', '--rows=toInt').match(/z\.compile/g)).toHaveLength(2);
  expect(() => bench('features', '--rows=toInteger')).toThrow('Nothing was measured');
});
