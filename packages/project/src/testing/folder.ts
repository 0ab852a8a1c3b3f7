import { join } from 'node:path';
import { scratchFolder } from '@kit/testing/folder';
import { onTestFinished } from 'vitest';

/** Makes a folder of these files, in which Kit's packages resolve, the working folder for one test. */
export function enter(files: Parameters<typeof scratchFolder>[0], below = '') {
  const packages = Object.keys(files).some((name) => name.includes('node_modules/'))
    ? undefined
    : join(import.meta.dirname, '../../node_modules');
  const folder = scratchFolder(files, packages);
  const before = process.cwd();
  process.chdir(folder.path(below));
  onTestFinished(() => process.chdir(before));
  return folder;
}
