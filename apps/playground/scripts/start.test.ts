import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../src/testing/project.js';
import { packageFolder, vsixFile } from './paths.js';

/** Runs the launcher with a `code` on PATH that notes each call, and ends with this status. */
function launch(status) {
  const script = `#!/bin/sh\necho "$*|$KIT_PLAYGROUND_LAUNCH" >> "$0.log"\nexit ${status}\n`;
  const folder = join(folderWith({ 'VS Code (1)/code': script }), 'VS Code (1)');
  chmodSync(join(folder, 'code'), 0o755);
  const env = { ...process.env, PATH: folder + delimiter + process.env.PATH };
  const options = { cwd: packageFolder, env, encoding: 'utf8' };
  const result = spawnSync(process.execPath, ['--import', 'tsx', 'scripts/start.ts'], options);
  return { ...result, calls: readFileSync(join(folder, 'code.log'), 'utf8').trimEnd().split('\n') };
}

describe.skipIf(process.platform === 'win32')('with code on PATH', () => {
  test('it installs the package, and opens a window that is told to show an example', () => {
    const { status, stdout, calls } = launch(0);
    expect(calls).toEqual([`--install-extension ${vsixFile} --force|`, expect.stringMatching(/^--new-window\|.{36}$/)]);
    expect([status, stdout]).toEqual([0, expect.stringContaining('--uninstall-extension kit.kit-playground')]);
  });

  test('an install that fails opens no window, and is named', () => {
    const { status, stderr, calls } = launch(3);
    expect([status, calls.length]).toEqual([1, 1]);
    expect(stderr).toMatch(/^".*--install-extension.*" failed\.\n$/);
  });
});
