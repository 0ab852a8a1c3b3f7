import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

const PACKAGE = join(import.meta.dirname, '../..');
const BINARY = join(PACKAGE, 'bin/kit.js');

/** A folder of files in which the built command runs, and in which Kit's packages resolve. */
export function folder(files: Record<string, string | Uint8Array | object>) {
  const cwd = mkdtempSync(join(tmpdir(), 'kit-cli-'));
  const write = (name: string, content: string | Uint8Array | object) => {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(
      join(cwd, name),
      typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
    );
  };
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  symlinkSync(join(PACKAGE, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  for (const [name, content] of Object.entries(files)) write(name, content);
  const { FORCE_COLOR: _force, NO_COLOR: _none, NODE_PATH: _path, ...base } = process.env;
  const kit = (args: string | string[], { input = '', env = {} } = {}) => {
    const words = typeof args === 'string' ? args.split(' ') : args;
    const options = { cwd, input, env: { ...base, ...env }, encoding: 'utf8', maxBuffer: 1e8 } as const;
    const { status, stdout, stderr } = spawnSync(process.execPath, [BINARY, ...words], options);
    return { status, stdout, stderr };
  };
  const start = (args: string) => {
    const child = spawn(process.execPath, [BINARY, ...args.split(' ')], { cwd, env: base });
    onTestFinished(() => void child.kill());
    return child;
  };
  return { cwd, kit, start, write, read: (name: string) => readFileSync(join(cwd, name), 'utf8') };
}
