import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { root } from '../testing/workspace.js';

export function tarball(name) {
  const folder = join(root, 'dist/packs');
  return join(
    folder,
    readdirSync(folder).find((file) => file.startsWith(`kit-${name}-`)),
  );
}

/** The environment of a user's shell, without what the workspace's package manager has put in it. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(?:npm_(?!config_(?:registry|cache|userconfig))|pnpm_|NODE_PATH|VITEST)/.test(name),
    ),
  ),
  NO_COLOR: '1',
};

/** An empty project outside the checkout, which is removed after the test. */
export function emptyProject() {
  const folder = mkdtempSync(join(tmpdir(), 'kit-install-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const write = (name, text) => writeFileSync(join(folder, name), text);
  const attempt = (command, ...args) => spawnSync(command, args, { cwd: folder, env, encoding: 'utf8' });
  const run = (...words) => {
    const { status, stdout, stderr } = attempt(...words);
    expect(status, `${words.join(' ')}\n${stdout}${stderr}`).toBe(0);
    return stdout;
  };
  write('package.json', '{ "name": "consumer", "private": true }');
  return {
    folder,
    write,
    attempt,
    run,
    install: (...specs) => run('npm', 'install', '--no-audit', '--no-fund', ...specs),
  };
}
