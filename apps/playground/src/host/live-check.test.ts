import { renameSync } from 'node:fs';
import { scratchFolder } from '@kit/testing/folder';
import { expect, onTestFinished, test, vi } from 'vitest';
import { versionOf } from '../versions.js';
import { LiveCheck } from './live-check.js';

const editor = vi.hoisted(() => ({
  window: { visibleTextEditors: [] },
  workspace: {
    isTrusted: true,
    textDocuments: [],
    getWorkspaceFolder: () => undefined,
    openTextDocument: async (uri) => editor.workspace.textDocuments.find((document) => document.uri === uri),
  },
}));
vi.mock('vscode', () => editor);

/** A check of `data.json` with `s/schema.ts`, both on screen, whose runner reports when it is told to. */
function setUp() {
  const folder = scratchFolder({ 's/schema.ts': 'one', 's/limits.ts': 'low', 'data.json': '1' });
  const open = (name) => {
    const uri = { scheme: 'file', fsPath: folder.path(name), toString: () => name };
    const document = { uri, isDirty: false, text: folder.read(name), getText: () => document.text };
    return document;
  };
  const [schema, data] = (editor.workspace.textDocuments = [open('s/schema.ts'), open('data.json')]);
  editor.window.visibleTextEditors = [{ document: schema }, { document: data }];
  const jobs = [];
  const runner = {
    outdate: vi.fn(),
    check: (request, publish) => new Promise((finish) => jobs.push({ request, publish, finish })),
  };
  const heard = [];
  const services = {
    checks: new Set(),
    diagnostics: { show: vi.fn(), clear: vi.fn() },
    runners: { hold: () => runner, release: vi.fn() },
  };
  const subject = { schema: { file: schema.uri.fsPath }, data: data.uri, playground: true };
  const check = new LiveCheck(services, subject, (update) => heard.push(update.output ?? update.type));
  onTestFinished(() => check.dispose());

  /** Ends the next job with an output, as made from these texts. Gives its request. */
  async function report(output, texts) {
    const { request, publish, finish } = await vi.waitUntil(() => jobs.shift(), { timeout: 60_000 });
    const versions = Object.entries(texts).map(([name, text]) => [folder.path(name), versionOf(text)]);
    publish({ type: 'report', findings: [], schema: {}, output, versions: Object.fromEntries(versions) });
    finish(true);
    return request;
  }
  return { ...folder, schema, check, heard, report };
}

test('the text on screen is checked, though auto-save has just called it saved', async () => {
  const { schema, check, heard, report } = setUp();
  await report('first', { 's/schema.ts': 'one' });
  schema.text = 'two';
  check.pathChanged(schema.uri.fsPath);
  expect(heard).toEqual(['first', 'busy']);
  expect((await report('second', { 's/schema.ts': 'two' })).texts).toEqual({ [schema.uri.fsPath]: 'two' });
  expect(heard.at(-1)).toBe('second');
});

test('a result that was made from another text is never shown', async () => {
  const { heard, report } = setUp();
  await report('stale', { 's/schema.ts': 'one', 's/limits.ts': 'lower' });
  await report('fresh', { 's/schema.ts': 'one', 's/limits.ts': 'low' });
  expect(heard).toEqual(['busy', 'fresh']);
});

test('a save that changes no text leaves the result', async () => {
  const { schema, check, heard, report } = setUp();
  await report('first', { 's/schema.ts': 'one' });
  check.pathChanged(schema.uri.fsPath);
  expect(heard).toEqual(['first']);
});

test('a closed file that changes on disk is noticed without a word from the editor', async () => {
  const { write, heard, report } = setUp();
  await report('first', { 's/limits.ts': 'low' });
  // The poll compares with its first look at the file, which it takes in the background.
  await vi.waitUntil(() => (write('s/limits.ts', 'high'), heard.includes('busy')), { timeout: 60_000 });
  await report('second', { 's/limits.ts': 'high' });
  expect(heard).toEqual(['first', 'busy', 'second']);
});

test('a folder that moves takes the result with it, at once', async () => {
  const { path, check, heard, report } = setUp();
  await report('first', { 's/limits.ts': 'low' });
  renameSync(path('s'), path('t'));
  check.pathChanged(path('s'));
  expect(heard).toEqual(['first', 'busy']);
});
