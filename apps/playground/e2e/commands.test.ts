import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { GALLERY } from '../src/host/gallery.js';
import { Editor } from './editor.js';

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

beforeAll(() => editor.start({ env: { KIT_PLAYGROUND_LAUNCH: 'test' } }));
afterAll(() => editor.stop());
beforeEach(({ onTestFailed }) => onTestFailed(() => editor.photograph()));

test("the launcher's window opens on an example", async () => {
  await expect.poll(verdict).toBe('Valid');
  await editor.replaceLine(DATA, 2, '  "name": "<b>Ada</b>",');
  await editor.panel('.export').selectOption('Address');
  await editor.panel('.language').selectOption({ label: 'Русский' });
  await expect.poll(() => editor.shown('.issue .message')).toMatch(CYRILLIC);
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
  await editor.page.getByRole('button', { name: 'Replace and Delete' }).click();
  await results('shared').waitFor();
  await expect.poll(() => editor.shown('.result')).toContain('grace');
  expect(existsSync(join(editor.folder, 'shared.playground.json'))).toBe(false);
});

test('a playground starts from a JSON Schema file, and another from its data', async () => {
  const properties = { name: { type: 'string' }, city: { type: 'string', minLength: 1 }, age: { type: 'integer' } };
  editor.write({ 'owner.schema.json': JSON.stringify({ type: 'object', properties, required: ['name', 'city'] }) });
  await create('From a JSON Schema file…');
  await editor.choosePath(join(editor.folder, 'owner.schema.json'));
  await results('owner').waitFor();
  await expect.poll(verdict).toBe('Valid');
  await expect.poll(() => editor.content('owner.playground.ts')).toContain('age: k.integer().optional()');
  await editor.portray('from-json-schema');

  await editor.replaceAll('owner.playground.json', '{ "ports": [80, 443] }');
  await editor.command('Kit: Schema from Data');
  await results('owner-2').waitFor();
  await expect.poll(verdict).toBe('Valid');
  await expect.poll(() => editor.content('owner-2.playground.ts')).toContain('ports: k.array(');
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
