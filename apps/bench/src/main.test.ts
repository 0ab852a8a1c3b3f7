import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';

test('the benchmark runs, and every library gives the right answers', () => {
  const args = [
    'is',
    'parse',
    'issues',
    'once',
    'interpreted',
    'flavours',
    'lines',
    '--rounds=1',
    '--ms=1',
    '--megabytes=1',
  ];
  const output = execFileSync(process.execPath, [join(import.meta.dirname, '../dist/main.js'), ...args], {
    encoding: 'utf8',
  });
  expect(output.match(/Kit \/ fastest peer/g)).toHaveLength(5);
  expect(output).toMatch(/200 tags[^]*`kit check`/);
  expect(output).not.toMatch(/NaN|refuses valid|takes invalid/);
}, 300_000);
