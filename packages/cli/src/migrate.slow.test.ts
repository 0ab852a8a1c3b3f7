import { chmodSync, readdirSync, statSync } from 'node:fs';
import { applyPatch } from 'diff';
import { expect, test } from 'vitest';
import { folder } from './testing/folder.js';

const BEFORE = "import { z } from 'zod';\nexport const A = z.string();\n";
const AFTER = "import * as k from '@kit/fluent';\nexport const A = k.string();\n";

test('rewrites a folder in place, and keeps the mode of its files', () => {
  const { kit, read, path } = folder({ 'src/[id]/a.ts': BEFORE, 'src/dist/b.js': BEFORE });
  chmodSync(path('src/[id]/a.ts'), 0o755);
  const { mode } = statSync(path('src/[id]/a.ts'));
  expect(kit('migrate src')).toEqual({ status: 0, stdout: 'Rewrote 1 file\n', stderr: '' });
  expect([read('src/[id]/a.ts'), read('src/dist/b.js')]).toEqual([AFTER, BEFORE]);
  expect(statSync(path('src/[id]/a.ts')).mode).toBe(mode);
  expect(readdirSync(path('src/[id]'))).toEqual(['a.ts']);
});

test('prints a patch for a dry run, and exits with 1 if it lists a place', () => {
  const before = `${BEFORE}export const B = z.email();\n`;
  const { kit, read } = folder({ 'a.ts': before, 'b.ts': Buffer.from(`${BEFORE}// \xe9`, 'latin1') });
  const { status, stdout, stderr } = kit('migrate --dry-run a.ts b.ts');
  expect(status).toBe(1);
  expect(applyPatch(before, stdout)).toBe(`${AFTER}export const B = k.string().email();\n`);
  expect(stderr).toMatch(/^b\.ts:1:1 .*not UTF-8\na\.ts:3:\d+ Kit's email/);
  expect(read('a.ts')).toBe(before);
});

test('changes nothing if a path is wrong', () => {
  const { kit, read } = folder({ 'a.ts': BEFORE });
  expect(kit('migrate a.ts b.ts')).toMatchObject({ status: 2, stderr: expect.stringContaining('b.ts') });
  expect(read('a.ts')).toBe(BEFORE);
});
