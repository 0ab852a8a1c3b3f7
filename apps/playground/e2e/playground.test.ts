import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { GALLERY } from '../src/host/gallery.js';
import { Editor, WINDOW } from './editor.js';

const SCHEMA = 'fluent.playground.ts';
const DATA = 'fluent.playground.json';
const CYRILLIC = /\p{Script=Cyrillic}/u;

const editor = new Editor();
const verdict = () => editor.verdict();

async function create(label) {
  await editor.command('Kit: New Playground');
  // The list draws only the rows that fit, so a later one is found by typing.
  await editor.page.getByPlaceholder('Choose an example').fill(label);
  await editor.pick(label);
}

const results = (name) => editor.page.locator('.tab.active').getByText(`Results: ${name}`, { exact: true });
const fold = (title) => editor.panel('summary').getByText(title, { exact: true }).click();

beforeAll(() => editor.start());
afterAll(() => editor.stop());
beforeEach(({ onTestFailed }) => onTestFailed(() => editor.photograph()));

test('the editor is closed to anyone without the password', async () => {
  const response = await fetch(editor.server!.url, { redirect: 'manual' });
  expect(response.headers.get('location')).toContain('login');
});

test('an example opens in an empty window, in three columns', async () => {
  await editor.command('Kit: New Playground');
  await editor.page.getByPlaceholder('Choose an example').waitFor();
  await editor.portray('gallery');
  await editor.pick('Fluent');
  await expect.poll(verdict).toBe('Valid');
  expect(await editor.page.locator('.editor-group-container').count()).toBe(3);
  expect(await editor.shown('.result')).toContain("name: 'Ada'");
  expect(await editor.shown('.description')).toContain('age?: integer');
  await expect.poll(() => editor.shown('.json-schema')).toContain('"additionalProperties": false');
  await expect.poll(() => editor.shown('.code')).toContain('input["email"]');
  await expect.poll(() => editor.shown('.speed')).toMatch(/^[\d.]+[KMB]? validations per second/);
});

test('the panel shows the types, and the source in each flavour', async () => {
  await fold('Schema');
  await fold('Input and output types');
  await expect.poll(() => editor.shown('.types')).toMatch(/type Input[^]*tags\?: string\[][^]*type Output[^]*tags: /);
  await editor.portray('types');
  await fold('Input and output types');
  await fold('Source in each flavour');
  await editor.panel('.flavour').getByText('Rules').click();
  expect(await editor.shown('.source')).toContain("from '@kit/rules'");
  await editor.portray('source');
});

test('the panel fits in a narrow window', async () => {
  await editor.page.setViewportSize({ width: 600, height: 720 });
  const page = editor.panel('html');
  await expect.poll(() => page.evaluate(({ clientWidth }) => clientWidth)).toBeLessThan(250);
  await editor.portray('narrow');
  expect(await page.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
  await editor.page.setViewportSize(WINDOW);
});

test('completion and hover know Kit, and no import is underlined', async () => {
  const { page } = editor;
  await editor.replaceLine(SCHEMA, 3, 'k.string().hostn');
  await editor.suggest('hostname');
  await page.keyboard.press('Escape');
  // The one underline shows that TypeScript has judged the file.
  await expect.poll(() => editor.underlined(SCHEMA)).toEqual(['3: hostn']);
  await editor.replaceLine(SCHEMA, 3, ' ');
  await expect.poll(() => editor.underlined(SCHEMA)).toEqual([]);
  await editor.goTo(SCHEMA, 4, 16);
  await editor.hover(/city: .*String/);
  await page.keyboard.press('Escape');
});

test('an unsaved bad value is underlined, and listed in the panel and in Problems', async () => {
  await editor.replaceLine(DATA, 4, '  "age": 7.5,');
  await expect.poll(() => editor.underlined(DATA)).toEqual(['4: 7.5']);
  await expect.poll(() => editor.shown('.issue .path')).toBe('age');
  expect(await verdict()).toBe('1 issue');
  await editor.command('Problems: Focus on Problems View');
  await expect.poll(() => editor.problems()).toMatch(/age: Expected [^]*Ln 4, Col 10/);
  await editor.command('View: Toggle Panel Visibility');
});

test('a click on the issue selects the value, and typing over it mends it', async () => {
  await editor.goTo(SCHEMA, 1);
  await editor.panel('.issue').click();
  await editor.page.locator('.statusbar').getByText('Ln 4, Col 13 (3 selected)').waitFor();
  await editor.text(DATA).and(editor.page.locator('.focused')).waitFor();
  await editor.page.keyboard.type('40');
  await expect.poll(() => editor.shown('.result')).toContain('age: 40');
  await expect.poll(() => editor.underlined(DATA)).toEqual([]);
});

test.each([
  ['value', 5, '  "role": "admni",', 13, '"admni"', 'Change to "admin"'],
  ['key', 4, '  "aeg": 40,', 5, '"aeg"', 'Change "aeg" to "age"'],
])('a quick fix mends a misspelt %s', async (_, line, text, column, wrong, title) => {
  const { page } = editor;
  await editor.replaceLine(DATA, line, text);
  await expect.poll(() => editor.underlined(DATA)).toEqual([`${line}: ${wrong}`]);
  await editor.goTo(DATA, line, column);
  const action = page.locator('.action-widget .focused').getByText(title);
  await editor.repeat(action, () => page.keyboard.press('ControlOrMeta+.'));
  await page.keyboard.press('Enter');
  await expect.poll(verdict).toBe('Valid');
});

test('a key and then its value are completed, while the data does not parse', async () => {
  await editor.replaceLine(DATA, 5, '  "');
  await expect.poll(() => editor.shown('.issue .position')).toContain('invalid_syntax');
  expect((await editor.suggest('role')).slice(0, 2)).toEqual(['role', 'tags']);
  await editor.accept('role');
  await expect.poll(() => editor.suggestions()).toEqual(['admin', 'editor', 'viewer']);
  await editor.portray('playground-completion');
  await editor.accept('editor');
  await expect.poll(() => editor.shown('.result')).toContain("role: 'editor'");
});

test('sample data is valid, and one undo takes it back', async () => {
  const before = await editor.content(DATA);
  await editor.goTo(SCHEMA, 1);
  await editor.command('Kit: Fill with Sample Data');
  await expect.poll(() => editor.shown('.result')).toMatch(/email: '(?!ada@example\.com')/);
  expect(await verdict()).toBe('Valid');
  await editor.portray('sample');
  await editor.page.keyboard.press('ControlOrMeta+Z');
  await expect.poll(() => editor.content(DATA)).toBe(before);
});

test('an endless loop is stopped at its line, and the next edit recovers', async () => {
  await editor.replaceLine(SCHEMA, 3, 'while (Date.now()) {}');
  await editor.panel('.progress').waitFor();
  expect(await editor.panel('.verdict').evaluate((node) => Number(getComputedStyle(node).opacity))).toBeLessThan(0.5);
  await expect.poll(() => editor.shown('.failure')).toMatch(/stopped after 5 s.*fluent\.playground\.ts:3$/);
  await editor.portray('failure');
  await expect.poll(() => editor.underlined(SCHEMA)).toEqual(['3: while (Date.now()) {}']);
  await editor.replaceLine(SCHEMA, 3, ' ');
  await expect.poll(verdict).toBe('Valid');
  await expect.poll(() => editor.underlined(SCHEMA)).toEqual([]);
});

test('the verdict follows keys that are typed just as auto-save runs', async () => {
  const saved = editor.tab(SCHEMA).and(editor.page.locator(':not(.dirty)'));
  await editor.goTo(SCHEMA, 13, 28);
  for (let round = 0; round < 4; round++) {
    await editor.page.keyboard.press('0');
    await expect.poll(verdict).toBe('1 issue');
    await saved.waitFor();
    await editor.page.keyboard.press('Backspace');
    await expect.poll(verdict).toBe('Valid');
  }
});

test('markup in the data stays text in the panel', async () => {
  await editor.replaceLine(DATA, 2, '  "name": "<b>Ada</b>",');
  await expect.poll(() => editor.shown('.result')).toContain('<b>Ada</b>');
  expect(await editor.panel('.result b').count()).toBe(0);
  expect(await editor.panel('meta[http-equiv]').getAttribute('content')).toMatch(/^default-src 'none';(?!.*unsafe)/);
});

test('the picker chooses another export', async () => {
  expect(await editor.shown('.export option')).toBe('Address\nUser');
  await editor.panel('.export').selectOption('Address');
  await expect.poll(() => editor.shown('.issue .path')).toBe('city\ncountry');
});

test('messages come in the chosen language, in the panel and on the underline', async () => {
  await editor.panel('.language').selectOption({ label: 'العربية' });
  await expect.poll(() => editor.shown('.issue .message')).toMatch(/\p{Script=Arabic}/u);
  await editor.goTo(DATA, 1);
  expect(await (await editor.hover(/\p{Script=Arabic}/u)).textContent()).toMatch(/city: \u2068.+\u2069/);
  await editor.portray('arabic');
  await editor.page.keyboard.press('Escape');
  await editor.panel('.language').selectOption({ label: 'Русский' });
  await expect.poll(() => editor.shown('.issue .message')).toMatch(CYRILLIC);
  await editor.goTo(DATA, 1);
  await editor.hover(CYRILLIC);
  await editor.page.keyboard.press('Escape');
});

test('the playground comes back after a reload, with the same export and language', async () => {
  await editor.command('File: Save All Files');
  await editor.page.locator('.tab.dirty').first().waitFor({ state: 'detached' });
  await Promise.all([editor.page.waitForEvent('load'), editor.command('Developer: Reload Window')]);
  await expect.poll(() => editor.shown('.issue .path')).toBe('city\ncountry');
  expect(await editor.shown('.issue .message')).toMatch(CYRILLIC);
  await expect.poll(() => editor.panel('.language').inputValue()).toBe('ru');
});

test('Save As writes two plain files over an older playground, and keeps the export and the language', async () => {
  editor.write({ 'shared.playground.ts': 'old', 'shared.playground.yaml': 'old: 1' });
  await editor.goTo(DATA, 1);
  await editor.command('Kit: Save Playground As…');
  await editor.choosePath(join(editor.folder, 'shared.playground.json'));
  await editor.page.getByRole('button', { name: 'Replace' }).click();
  await results('shared').waitFor();
  await expect.poll(verdict).toBe('2 issues');
  expect(await editor.shown('.issue .message')).toMatch(CYRILLIC);
  expect(readFileSync(join(editor.folder, 'shared.playground.json'), 'utf8')).toContain('<b>Ada</b>');
  expect(readFileSync(join(editor.folder, 'shared.playground.ts'), 'utf8')).toContain("from '@kit/fluent'");
});

test('the panel follows the file in focus', async () => {
  await editor.panel('.export').selectOption('User');
  await expect.poll(verdict).toBe('Valid');
  await editor.goTo(DATA, 1);
  await results('fluent').waitFor();
  await expect.poll(verdict).toBe('2 issues');
});

test('a playground that was closed is listed, and opens as it was left', async () => {
  await editor.command('View: Close All Editors');
  await editor.command('Kit: Open Playground');
  await editor.page.getByPlaceholder('Choose a playground').waitFor();
  await editor.portray('open');
  await editor.pick('shared.playground.ts');
  await expect.poll(verdict).toBe('Valid');
  expect(await editor.panel('.language').inputValue()).toBe('ru');
});

test('a source opens as a new playground, with the same data', async () => {
  await fold('Source in each flavour');
  await editor.panel('.flavour').getByText('Class').click();
  await editor.panel('.open-source').click();
  await results('shared-class').waitFor();
  await expect.poll(() => editor.content('shared-class.playground.ts')).toContain('extends MapSchema');
  await expect.poll(() => editor.shown('.result')).toContain('<b>Ada</b>');
  await editor.portray('opened-source');
});

test('files that change on disk while their tabs are closed count, outside a workspace', async () => {
  await editor.goTo('shared.playground.json', 1);
  await results('shared').waitFor();
  await editor.tab('shared.playground.ts').click({ button: 'middle' });
  editor.write({ 'shared.playground.ts': `import * as k from '@kit/fluent'; export default k.string();` });
  await expect.poll(verdict).toBe('1 issue');
  await editor.tab('shared.playground.json').click({ button: 'middle' });
  await editor.page.locator('.tab').getByText('Results: shared', { exact: true }).click();
  await expect.poll(verdict).toBe('1 issue');
  editor.write({ 'shared.playground.json': '"text"' });
  await expect.poll(verdict).toBe('Valid');
});

test('a YAML playground that is saved over a JSON one takes its place', async () => {
  await create('Class');
  await results('class').waitFor();
  await editor.command('Kit: Save Playground As…');
  await editor.choosePath(join(editor.folder, 'shared'));
  await editor.page.getByRole('button', { name: 'Replace' }).click();
  await results('shared').waitFor();
  await expect.poll(() => editor.shown('.result')).toContain('grace');
  expect(existsSync(join(editor.folder, 'shared.playground.json'))).toBe(false);
});

test('a playground starts from a JSON Schema file, and another from its data', async () => {
  const properties = { name: { type: 'string' }, email: { type: 'string', format: 'email' }, age: { type: 'integer' } };
  editor.write({ 'owner.schema.json': JSON.stringify({ type: 'object', properties, required: ['name', 'email'] }) });
  await create('From a JSON Schema file…');
  await editor.choosePath(join(editor.folder, 'owner.schema.json'));
  await results('owner').waitFor();
  await expect.poll(verdict).toBe('Valid');
  expect(await editor.content('owner.playground.ts')).toContain('k.string().email()');
  await editor.portray('from-json-schema');

  await editor.replaceAll('owner.playground.json', '{ "ports": [80, 443] }');
  await editor.command('Kit: Schema from Data');
  await results('owner-2').waitFor();
  await expect.poll(verdict).toBe('Valid');
  expect(await editor.content('owner-2.playground.ts')).toContain('ports: k.array(');
  await editor.portray('from-data');
});

test('a name that is not imported yet is offered, and brings its import', async () => {
  await editor.replaceAll('owner-2.playground.ts', `import { shape } from '@kit/sugar';\nexport default isUu‸`);
  await editor.suggest('isUuid');
  await editor.accept('isUuid');
  await expect
    .poll(() => editor.content('owner-2.playground.ts'))
    .toMatch(/^import { isUuid, shape } from '@kit\/sugar';/);
});

test.each(GALLERY.slice(1))('the $name example is valid, and its imports have types', async ({ name, label }) => {
  const copy = name === 'class' ? 'class-2' : name;
  const file = `${copy}.playground.ts`;
  await create(label);
  await results(copy).waitFor();
  await editor.replaceLine(file, 1, 'const wrong: number = "";\n//');
  await expect.poll(() => editor.underlined(file)).toEqual(['1: wrong']);
  await expect.poll(verdict).toBe('Valid');
});

test('the structured example shows what a model is sent', async () => {
  await expect.poll(() => editor.shown('.json-schema')).toMatch(/"required": \[\s+"summary",\s+"priority"/);
  await fold('JSON Schema');
  await editor.portray('structured');
});
