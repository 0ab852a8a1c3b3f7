import { spawn, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { scratchFolder } from '@kit/testing/folder';
import { onTestFinished } from 'vitest';

const PACKAGE = join(import.meta.dirname, '../..');
const BINARY = join(PACKAGE, 'bin/kit.js');

/** A folder of files in which the built command runs, and in which Kit's packages resolve. */
export function folder(files: Record<string, string | Uint8Array | object>) {
  const scratch = scratchFolder(files, join(PACKAGE, 'node_modules'));
  const { cwd } = scratch;
  const { FORCE_COLOR: _force, NO_COLOR: _none, NODE_PATH: _path, GITHUB_WORKSPACE: _root, ...base } = process.env;
  const kit = (args: string | string[], { input = '', env = {}, below = '' } = {}) => {
    const words = typeof args === 'string' ? args.split(' ') : args;
    const options = {
      cwd: join(cwd, below),
      input,
      env: { ...base, ...env },
      encoding: 'utf8',
      maxBuffer: 1e8,
    } as const;
    const { status, stdout, stderr } = spawnSync(process.execPath, [BINARY, ...words], options);
    return { status, stdout, stderr };
  };
  const start = (args: string, below = '') => {
    const child = spawn(process.execPath, [BINARY, ...args.split(' ')], { cwd: join(cwd, below), env: base });
    onTestFinished(() => void child.kill());
    return child;
  };
  return { ...scratch, kit, start };
}
