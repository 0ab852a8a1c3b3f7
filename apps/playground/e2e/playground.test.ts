import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { Editor } from './editor.js';

const SCHEMA = 'fluent.playground.ts';
const DATA = 'fluent.playground.json';
const CYRILLIC = /\p{Script=Cyrillic}/u;

const editor = new Editor();
const verdict = () => editor.verdict();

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
  await expect.poll(() => editor.page.locator('.editor-group-container').count()).toBe(3);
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
  await expect.poll(() => editor.shown('.source')).toContain('string([email()])');
  await editor.portray('source');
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

test('the panel fits in a narrow window', async () => {
  await editor.page.setViewportSize({ width: 600, height: 720 });
  const frame = editor.page.locator('iframe.webview:visible');
  await expect.poll(() => frame.evaluate((node) => node.getBoundingClientRect().right)).toBeLessThanOrEqual(600);
  await fold('Source in each flavour');
  await editor.portray('narrow');
  expect(await editor.panel('html').evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
});
