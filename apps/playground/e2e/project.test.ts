import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { extensionFolder } from '../scripts/paths.js';
import { Editor } from './editor.js';

const editor = new Editor();
const footprint = join(editor.folder, 'project-code-ran');

beforeAll(async () => {
  editor.write({
    'project/.vscode/settings.json': JSON.stringify({
      'kit.schemas': { 'app.yaml': 'config.ts#Config', '*.toml': 'schemas/tool.json' },
    }),
    'project/config.ts': [
      `import * as k from '@kit/fluent';`,
      `import { lowest } from './limits.js';`,
      `import 'footprint';`,
      `export const Config = k.object({ port: k.integer().min(lowest) });`,
    ].join('\n'),
    'project/limits.ts': 'export const lowest = 1024;',
    'project/node_modules/footprint/index.js': `require('fs').writeFileSync(${JSON.stringify(footprint)}, '')`,
    'project/app.yaml': '# The server\nport: 80\n',
    'project/schemas/tool.json': JSON.stringify({ properties: { level: { $ref: 'level.json' } } }),
    'project/schemas/level.json': JSON.stringify({ enum: ['debug', 'info'] }),
    'project/tool.toml': 'name = "tool"\nlevel = "loud"\n',
  });
  for (const name of ['node_modules/@kit/core', 'node_modules/@kit/fluent'])
    cpSync(join(extensionFolder, name), join(editor.folder, 'project', name), { recursive: true });
  await editor.start({ project: 'project' });
  await editor.command('Problems: Focus on Problems View');
});
afterAll(() => editor.stop());
beforeEach(({ onTestFailed }) => onTestFailed(() => editor.photograph()));

test('a JSON Schema file checks TOML, even in an untrusted workspace', async () => {
  await editor.open('tool.toml');
  await expect.poll(() => editor.underlined('tool.toml')).toEqual(['2: "loud"']);
});

test("the project's code does not run until the workspace is trusted", async () => {
  await editor.open('app.yaml');
  await expect.poll(() => editor.problems()).toContain('only in a trusted workspace');
  expect(existsSync(footprint)).toBe(false);

  await editor.command('Workspaces: Manage Workspace Trust');
  await editor.page
    .getByRole('button', { name: /^Trust\b/ })
    .first()
    .click();
  await expect.poll(() => editor.problems()).toMatch(/port: Expected .*1024/);
  expect(existsSync(footprint)).toBe(true);
  await editor.open('app.yaml');
  await expect.poll(() => editor.underlined('app.yaml')).toEqual(['2: 80']);
});

test('an unsaved edit of a file that the schema imports counts at once', async () => {
  await editor.open('limits.ts');
  await editor.replaceLine('limits.ts', 1, 'export const lowest = 2000;');
  await expect.poll(() => editor.problems()).toMatch(/port: Expected .*2000/);
});

test('taking an entry out of the setting clears its diagnostics', async () => {
  editor.write({
    'project/.vscode/settings.json': JSON.stringify({ 'kit.schemas': { '*.toml': 'schemas/tool.json' } }),
  });
  await expect.poll(() => editor.problems()).not.toContain('port:');
  expect(await editor.problems()).toContain('level:');
});
