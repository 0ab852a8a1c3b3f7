import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../src/testing/project.js';
import { packageFolder, vsixFile } from './paths.js';

test.skipIf(process.platform === 'win32')('with code on PATH, it installs the package and opens a window', () => {
  const folder = folderWith({ code: '#!/bin/sh\necho "$* ${KIT_PLAYGROUND_LAUNCH:+launched}" >> "$0.log"\n' });
  chmodSync(join(folder, 'code'), 0o755);
  const env = { ...process.env, PATH: folder + delimiter + process.env.PATH };
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/start.ts'], { cwd: packageFolder, env });
  expect(readFileSync(join(folder, 'code.log'), 'utf8')).toBe(
    `--install-extension ${vsixFile} --force \n--new-window launched\n`,
  );
});
