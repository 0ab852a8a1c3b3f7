import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { app, binary } from './project.js';

const cli = join(app, '../../packages/cli');
const cwd = mkdtempSync(join(tmpdir(), 'kit-command-'));
afterAll(() => rmSync(cwd, { recursive: true }));

symlinkSync(join(cli, 'node_modules'), join(cwd, 'node_modules'));
writeFileSync(
  join(cwd, 's.ts'),
  `import * as k from '@kit/fluent'; export const App = k.object({ port: k.integer() });`,
);
writeFileSync(join(cwd, 'types.ts'), '/** @schema */ export interface App { port: number }');
writeFileSync(join(cwd, 'a.yaml'), 'port: x');

test.each([
  ['check -s s.ts *.yaml', 1, 'a.yaml:1:7 port: Expected'],
  ['check -s s.ts gone.json', 2, 'gone.json: no such file or directory'],
  ['export s.ts', 0, '"integer"'],
  ['generate types.ts', 0, 'Wrote types.schema.ts'],
  ['compile s.ts', 0, 'Wrote s.compiled.ts'],
])('under Bun, kit %s', (args, code, text) => {
  const options = { cwd, encoding: 'utf8', env: { ...process.env, DO_NOT_TRACK: '1', NO_COLOR: '1' } } as const;
  const { status, stdout, stderr } = spawnSync(
    binary('bun'),
    ['--no-install', join(cli, 'bin/kit.js'), ...args.split(' ')],
    options,
  );
  expect([status, stdout + stderr]).toEqual([code, expect.stringContaining(text)]);
});
