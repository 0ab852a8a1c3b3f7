import { expect, test, vi } from 'vitest';
import { realPath } from './file-system.js';
import { excluderOf, folderOfGlob, matcherOf } from './globs.js';

vi.mock('node:path', async (original) => (await original()).win32);

test.each([
  ['config\\*.yaml', 'config\\a.yaml'],
  ['.\\config\\**\\*.yaml', 'config\\x\\a.yaml'],
  ['c:\\work\\config\\?.yaml', 'config\\a.yaml'],
  ['config\\a.yaml', 'config\\a.yaml'],
  ['app\\[id]\\*.json', 'app\\[id]\\x.json'],
  ['app/\\[id\\]/x.json', 'app\\[id]\\x.json'],
])('%s stands for %s, whatever the case of the drive', (pattern, file) => {
  const files = [`C:\\work\\${file}`, `c:\\work\\${file}`, `D:\\work\\${file}`, 'C:\\work\\other.yaml'];
  for (const folder of ['C:\\work', 'c:\\work']) {
    expect(files.map(matcherOf(pattern, folder))).toEqual([true, true, false, false]);
    expect(files.map(excluderOf([`!${pattern}`], folder))).toEqual([true, true, false, false]);
  }
});

test('a path has one spelling', () => {
  expect(realPath('c:/work/a.ts')).toBe('C:\\work\\a.ts');
  expect(folderOfGlob('c:\\work\\*.ts')).toBe('C:\\work');
});
