import { cpSync, existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { extensionFolder } from '../scripts/paths.js';
import { Editor } from './editor.js';

const ODD_KEY = '${1:a}$(zap)}';
const MARKUP = '<b>b</b> **c** [d](command:e) ![f](g.png) &amp; `h` $(zap) https://example.com';

const editor = new Editor();
const footprint = join(editor.folder, 'project-code-ran');

beforeAll(async () => {
  editor.write({
    'project/.vscode/settings.json': JSON.stringify({
      'kit.schemas': { 'app.yaml': 'config.ts#Config', '*.toml': 'schemas/tool.json' },
    }),
    'project/kit.config.json': [
      '{ "schemas": {',
      '  "home.*": "home.ts#Home",',
      '  "user.yaml": "user.ts",',
      '  "size.json": "schemas/parts.json#/$defs/size"',
      '} }',
    ].join('\n'),
    'project/home.ts': `import * as k from '@kit/fluent';
      const Pet = k.union([
        k.object({ type: k.literal('cat'), lives: k.integer() }).describe('Sleeps all day.'),
        k.object({ type: k.literal('dog'), breed: k.string(), collar: k.object({ size: k.integer() }).optional() }),
      ]);
      export const Home = k.object({
        pets: k.array(Pet),
        rooms: k.integer().min(1).default(3).describe('How many rooms the pets may enter, the hall included.'),
        ${JSON.stringify(ODD_KEY)}: k.literal(1).describe(${JSON.stringify(MARKUP)}).optional(),
      });`,
    'project/home.yaml': 'pets: []\n',
    'project/home.toml': 'pets = []\n',
    'project/user.ts': `import { Field, MapSchema } from '@kit/class';
      export class User extends MapSchema { age = Field.integer(); }`,
    'project/user.yaml': 'age: old\n',
    'project/schemas/parts.json': JSON.stringify({ $defs: { size: { properties: { unit: { enum: ['kB', 'MB'] } } } } }),
    'project/size.json': '{\n"unit": "GB",\n"count": 9007199254740993\n}\n',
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
    'project/named.yaml': '# yaml-language-server: $schema=schemas/level.json\nloud\n',
    'project/tool.toml': 'name = "tool"\nlevel = "loud"\n',
  });
  for (const name of ['node_modules/@kit/core', 'node_modules/@kit/fluent', 'node_modules/@kit/class'])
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

test('it completes TOML there too', async () => {
  await editor.replaceAll('tool.toml', 'name = "tool\nlevel = ‸');
  expect(await editor.suggest('info')).toEqual(['debug', 'info']);
  await editor.accept('info');
  await expect.poll(() => editor.content('tool.toml')).toBe('name = "tool\nlevel = "info"');
  await editor.replaceAll('tool.toml', 'level = "loud"');
});

test('kit.config.json maps a file to a part of a JSON Schema, and lost digits are a warning', async () => {
  await editor.open('size.json');
  await expect.poll(() => editor.underlined('size.json')).toEqual(['2: "GB"']);
  await expect.poll(() => editor.underlined('size.json', 'warning')).toEqual(['3: 9007199254740993']);
});

test('a mistake in kit.config.json is underlined there before it is saved, and spoils only its entry', async () => {
  await editor.open('kit.config.json');
  await editor.replaceLine('kit.config.json', 4, '"size.json": 42');
  await expect.poll(() => editor.underlined('kit.config.json')).toEqual(['4: 42']);
  await expect.poll(() => editor.problems()).not.toContain('unit:');
  await expect.poll(() => editor.problems()).toContain('Not checked. kit.config.json:4:14');
});

test.each([
  ['"size.jsno": "schemas/level.json"', 'No file matches size.jsno'],
  ['"schemas/parts.json#/$defs/size": "size.jsn"', 'No file matches schemas/parts.json#/$defs/size'],
  ['"size.json": "absent.json"', 'absent.json does not exist'],
])('the entry %s is underlined with what the command says', async (entry, message) => {
  await editor.replaceLine('kit.config.json', 4, entry);
  await expect.poll(() => editor.problems()).toContain(message);
  await expect.poll(() => editor.underlined('kit.config.json')).toContain(`4: ${entry.split(': ')[1]}`);
});

test('a file that names its schema is checked, until the folder of that moves', async () => {
  await editor.replaceLine('kit.config.json', 4, '"size.json": null');
  await editor.open('named.yaml');
  await expect.poll(() => editor.underlined('named.yaml')).toEqual(['2: loud']);
  const [here, there] = ['schemas', 'moved'].map((name) => join(editor.folder, 'project', name));
  renameSync(here, there);
  await expect.poll(() => editor.problems()).toMatch(/Not checked.*tool\.json does not exist/);
  await expect.poll(() => editor.problems()).toMatch(/Not checked.*level\.json, which is not a file/);
  await editor.portray('not-checked');
  renameSync(there, here);
  await expect.poll(() => editor.underlined('named.yaml')).toEqual(['2: loud']);
});

test("the project's code does not run until the workspace is trusted", async () => {
  await editor.open('app.yaml');
  await expect.poll(() => editor.problems()).toContain('only in a trusted workspace');
  await editor.goTo('app.yaml', 3);
  await editor.page.keyboard.press('Control+Space');
  await editor.page.locator('.suggest-widget.visible').waitFor();
  await editor.page.keyboard.press('Escape');
  expect(existsSync(footprint)).toBe(false);

  await editor.command('Workspaces: Manage Workspace Trust');
  await editor.page
    .getByRole('button', { name: /^Trust\b/ })
    .first()
    .click();
  await expect.poll(() => editor.problems()).toMatch(/port: Expected .*1024/);
  expect(existsSync(footprint)).toBe(true);
  await editor.page.getByRole('button', { name: /^Close Modal Editor/ }).click();
  await editor.open('app.yaml');
  await expect.poll(() => editor.underlined('app.yaml')).toEqual(['2: 80']);
});

test('an entry whose export is missing is underlined', async () => {
  await editor.replaceLine('kit.config.json', 3, '"user.yaml": "user.ts#Usr",');
  await expect.poll(() => editor.underlined('kit.config.json')).toEqual(['3: "user.ts#Usr"']);
  await expect.poll(() => editor.problems()).toContain('exports no schema named Usr');
  await editor.portray('entry');
  await editor.replaceLine('kit.config.json', 3, '"user.yaml": "user.ts",');
  await expect.poll(() => editor.underlined('kit.config.json')).toEqual([]);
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
  await editor.command('View: Toggle Panel Visibility');
});

test('a class checks a file', async () => {
  await editor.open('user.yaml');
  await expect.poll(() => editor.underlined('user.yaml')).toEqual(['1: old']);
});

test('in YAML, completion offers the tags, then the keys of that branch, and nests what follows', async () => {
  const { keyboard } = editor.page;
  await editor.open('home.yaml');
  await editor.replaceAll('home.yaml', 'pets:\n  - type: ‸');
  expect(await editor.suggest('dog')).toEqual(['cat', 'dog']);
  await editor.accept('dog');
  await keyboard.press('Enter');
  await keyboard.press('Tab');
  expect(await editor.suggest('breed')).toEqual(['breed', 'collar']);
  await editor.portray('yaml-completion');
  await editor.accept('collar');
  await expect.poll(() => editor.suggestions()).toEqual(['size']);
  await editor.accept('size');
  await expect.poll(() => editor.content('home.yaml')).toBe('pets:\n  - type: dog\n    collar:\n      size: ');
});

test('a completion keeps what follows it, and gives a list of tables its brackets', async () => {
  await editor.replaceAll('home.yaml', '‸pets: []');
  await editor.page.keyboard.type('ro');
  await editor.suggest('rooms');
  await editor.accept('rooms');
  await expect.poll(() => editor.content('home.yaml')).toBe('rooms: \npets: []');
  await editor.open('home.toml');
  await editor.replaceAll('home.toml', '[pe‸]');
  await editor.suggest('pets');
  await editor.accept('pets');
  await expect.poll(() => editor.content('home.toml')).toBe('[[pets]]');
});

test('in TOML, hover tells the description, the type and the default', async () => {
  await editor.open('home.toml');
  await editor.replaceAll('home.toml', 'pets = []\nro‸oms = 2');
  const hover = await editor.hover('How many rooms');
  await expect
    .poll(() => hover.innerText())
    .toMatch(/^rooms\?:\sinteger\s+How many.*included\.\s+Limits: at least 1\s+Default: 3/);
  await editor.portray('toml-hover');
  await editor.page.keyboard.press('Escape');
});

test("the schema's text stays text, in a completion and in a hover", async () => {
  const label = ODD_KEY.replace('$(', '$\u200b(');
  await editor.replaceAll('home.toml', 'pets = []\n‸');
  // The setting maps this file too, and its schema gives `level`.
  expect((await editor.suggest(label)).toSorted()).toEqual([label, 'level', 'rooms']);
  await editor.page.keyboard.type('ro');
  await expect.poll(() => editor.suggestions()).toEqual(['rooms']);
  await editor.page.keyboard.press('Control+Space');
  await editor.page.locator('.suggest-details').getByText('How many rooms').waitFor();
  await editor.portray('toml-completion');
  await editor.page.keyboard.press('Escape');
  await editor.replaceAll('home.toml', 'pets = []\n‸');
  await editor.suggest(label);
  await editor.accept(label);
  await expect.poll(() => editor.content('home.toml')).toBe(`pets = []\n"${ODD_KEY}" = 1`);
  await editor.goTo('home.toml', 2, 3);
  const hover = await editor.hover(MARKUP);
  expect(await hover.locator('.rendered-markdown :is(a, b, strong, img, .codicon)').count()).toBe(0);
  await editor.portray('markup-hover');
});
