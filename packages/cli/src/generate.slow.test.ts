import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { folder } from './testing/folder.js';

const user = (min) => `/** @schema */\nexport interface User {\n  /** @minLength ${min} */\n  name: string;\n}\n`;

test('what is generated can check a file, and --check notices when it is stale', () => {
  const { kit, write, read } = folder({ 'src/user.ts': user(3), 'a.json': { name: 'ab' } });
  expect(kit('generate src/*.ts --check')).toMatchObject({ status: 1, stdout: 'Out of date: src/user.schema.ts\n' });
  expect(kit('generate src/*.ts')).toEqual({ status: 0, stdout: 'Wrote src/user.schema.ts\n', stderr: '' });
  expect(kit('generate src/*.ts --check')).toMatchObject({ status: 0, stdout: '1 file is up to date\n' });
  expect(kit('check -s src/user.schema.ts#userSchema a.json').stdout).toContain('a.json:1:9 name: Expected at least 3');
  write('src/user.ts', user(2));
  expect([kit('generate src/user.ts --check').status, read('src/user.schema.ts')]).toEqual([
    1,
    expect.stringContaining('min(3)'),
  ]);
});

test('a problem has its file and line, and nothing is written', () => {
  const { kit, cwd } = folder({ 'good.ts': user(1), 'bad.ts': user(1).replace('string', 'number') });
  expect(kit('generate good.ts bad.ts')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^bad\.ts:3:\d+ .*minLength/),
  });
  expect(kit('generate good.ts none.ts')).toMatchObject({ status: 2, stderr: expect.stringContaining('none.ts') });
  expect(existsSync(join(cwd, 'good.schema.ts'))).toBe(false);
});

test('a warning has its file and line, and the file is written', () => {
  const { kit } = folder({ 'a.ts': user(1).replace('minLength', 'minLenght') });
  expect(kit('generate a.ts')).toEqual({
    status: 0,
    stdout: 'Wrote a.schema.ts\n',
    stderr: 'a.ts:3:7 warning: Unknown tag @minLenght. Did you mean @minLength?\n',
  });
});

test('--watch follows edits, mistakes, new files and a folder that is replaced', async () => {
  const { start, write, read, path } = folder({ 'src/user.ts': user(1) });
  const child = start('generate --watch **/*.ts', 'src');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const until = (check) => vi.waitFor(check, { timeout: 60_000, interval: 100 });
  await until(() => expect(output).toContain('Watching'));
  write('src/user.ts', user('x'));
  await until(() => expect(output).toMatch(/user\.ts:3:.*\nWatching/));
  write('src/user.ts', user(5));
  await until(() => expect(read('src/user.schema.ts')).toContain('min(5)'));
  write('src/more/admin.ts', user(7));
  await until(() => expect(read('src/more/admin.schema.ts')).toContain('min(7)'));
  rmSync(path('src'), { recursive: true });
  for (const min of [8, 9]) {
    write('src/user.ts', user(min));
    await until(() => expect(read('src/user.schema.ts')).toContain(`min(${min})`));
  }
});
