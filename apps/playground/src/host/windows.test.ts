// VS Code spells a drive with a small letter, and Node with a capital one.
import { realPath } from '@kit/project';
import { expect, test, vi } from 'vitest';
import { firstOwnPlace, isOwnFile } from '../runner/failure.js';
import { byRealPath, versionOf } from '../versions.js';
import { Inputs } from './inputs.js';
import { nameOf, playgroundOf, renamed } from './playground-files.js';
import { parseSchemasSetting } from './schemas-setting.js';

vi.mock('node:path', async (original) => {
  const { win32 } = await original();
  return { ...win32, default: win32 };
});

const [IN_NODE, IN_EDITOR] = ['C:\\app\\src\\limits.ts', 'c:\\app\\src\\limits.ts'];

test("the runner finds the editor's text under the loader's name for a file", () => {
  expect(byRealPath({ [IN_EDITOR]: 'edited' }).get(realPath('C:/app/src/limits.ts'))).toBe('edited');
});

test('an edit of an imported file, or a move of its folder, reaches the result', () => {
  const inputs = new Inputs(vi.fn());
  inputs.set({ [realPath(IN_NODE)]: versionOf('saved') });
  expect([inputs.at(IN_EDITOR), inputs.at('c:\\app'), inputs.at('c:\\ap'), inputs.at('d:\\app')]).toEqual([
    [IN_NODE],
    [IN_NODE],
    [],
    [],
  ]);
  expect(inputs.changed(inputs.files, { [IN_EDITOR]: 'saved' })).toEqual([]);
  expect(inputs.changed(inputs.files, { [IN_EDITOR]: 'edited' })).toEqual([IN_NODE]);
  inputs.set({});
});

test("a failure is placed in the user's file, past a library's", () => {
  const frames = ['C:/app/node_modules/a/index.js', 'C:/app/src/limits.ts'].map((file) => ({ file, line: 2 }));
  expect(firstOwnPlace(frames)).toEqual({ file: IN_NODE, line: 2 });
  expect(isOwnFile('node:internal/timers')).toBe(false);
});

test("a playground's files and a setting's schemas are found", () => {
  const files = playgroundOf('c:\\my.work\\a.playground.yaml');
  expect([files.schema, nameOf(files)]).toEqual(['c:\\my.work\\a.playground.ts', 'a']);
  expect(renamed(files, 'd:\\b.json').data).toBe('d:\\b.playground.yaml');
  const { mappings } = parseSchemasSetting({ 'a/*': 'src\\config.ts#Config' }, 'c:\\app');
  expect(mappings[0].schema).toEqual({ file: 'c:\\app\\src\\config.ts', part: 'Config' });
});
