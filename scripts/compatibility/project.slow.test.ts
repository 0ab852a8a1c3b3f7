// A project that release d6cb524 checked. issues.json is what it printed.
import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@kit/testing/folder';
import { expect, test } from 'vitest';
import { root } from '../testing/workspace.js';

test('its kit.config.json maps the same files to the same schemas', () => {
  const { cwd, read } = scratchFolder({}, join(root, 'packages/cli/node_modules'));
  cpSync(join(import.meta.dirname, 'fixtures/d6cb524/project'), cwd, { recursive: true });
  const command = [join(root, 'packages/cli/bin/kit.js'), 'check', '--format', 'json'];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd, encoding: 'utf8' });
  const places = (text) => JSON.parse(text).map(({ message: _, ...place }) => place);
  expect([status, stderr, places(stdout)]).toEqual([1, '', places(read('issues.json'))]);
});
