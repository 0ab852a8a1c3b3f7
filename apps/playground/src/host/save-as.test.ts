import { existsSync, readFileSync } from 'node:fs';
import { scratchFolder } from '@kit/testing/folder';
import { expect, test, vi } from 'vitest';
import { saveAs } from './save-as.js';

const editor = vi.hoisted(() => ({
  Uri: { file: (fsPath) => ({ scheme: 'file', fsPath, toString: () => fsPath }) },
  Range: vi.fn(),
  WorkspaceEdit: class {
    replace = vi.fn();
  },
  window: { visibleTextEditors: [] },
  workspace: {},
}));
vi.mock('vscode', () => editor);

const OLDER = { 'b.playground.ts': 'old schema', 'b.playground.json': 'old data' };

/** A YAML playground `a` among other files, and a user who agrees to every question or to none. */
function setUp(others, { agrees = true } = {}) {
  const folder = scratchFolder({ 'a.playground.ts': 'schema', 'a.playground.yaml': 'data', ...others });
  const asked = [];
  editor.workspace.textDocuments = [];
  editor.workspace.fs = { readFile: async ({ fsPath }) => readFileSync(fsPath) };
  editor.window.showWarningMessage = async (question, _, answer) => {
    asked.push(question);
    return agrees ? answer : undefined;
  };
  return {
    asked,
    read: (...names) => names.map((name) => (existsSync(folder.path(name)) ? folder.read(name) : undefined)),
    open: (name, fields) => editor.workspace.textDocuments.push({ uri: editor.Uri.file(folder.path(name)), ...fields }),
    save(name) {
      editor.window.showSaveDialog = async () => editor.Uri.file(folder.path(name));
      return saveAs({ schema: folder.path('a.playground.ts'), data: folder.path('a.playground.yaml') });
    },
  };
}

test('a copy goes into a new folder, with the unsaved text, and leaves the original', async () => {
  const { asked, open, read, save } = setUp({});
  open('a.playground.yaml', { isDirty: true, getText: () => 'unsaved' });
  await save('new/deep/b');
  expect(read('new/deep/b.playground.ts', 'new/deep/b.playground.yaml')).toEqual(['schema', 'unsaved']);
  expect([asked, read('a.playground.yaml')]).toEqual([[], ['data']]);
});

test('a file in place of the folder gets a plain message', async () => {
  await expect(setUp({ notes: '' }).save('notes/b')).rejects.toThrow(
    /^The playground could not be saved in \S+ [a-z ]+\.$/i,
  );
});

test.each([
  ['b', 'Replace b.playground.ts, and delete b.playground.json?'],
  ['b.playground.ts', 'Delete b.playground.json?'],
  ['b.playground.json', 'Replace b.playground.ts, and delete b.playground.json?'],
])('saved as %s, it deletes older data only if the user agrees to that', async (name, question) => {
  const files = [...Object.keys(OLDER), 'b.playground.yaml'];
  const declined = setUp(OLDER, { agrees: false });
  expect(await declined.save(name)).toBeUndefined();
  expect([declined.asked, declined.read(...files)]).toEqual([[question], ['old schema', 'old data', undefined]]);
  const agreed = setUp(OLDER);
  await agreed.save(name);
  expect(agreed.read(...files)).toEqual(['schema', undefined, 'data']);
});

test('a playground that is saved over itself keeps its other data files', async () => {
  const { read, save } = setUp({ 'a.playground.json': 'other' });
  await save('a.playground.ts');
  expect(read('a.playground.yaml', 'a.playground.json')).toEqual(['data', 'other']);
});

test('nothing is deleted if the editor refuses to change an open file', async () => {
  const { open, read, save } = setUp(OLDER);
  open('b.playground.ts', { isDirty: false, save: async () => false });
  editor.workspace.applyEdit = async () => false;
  await expect(save('b')).rejects.toThrow('the editor could not write it');
  expect(read(...Object.keys(OLDER))).toEqual(Object.values(OLDER));
});
