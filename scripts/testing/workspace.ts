import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const root = resolve(import.meta.dirname, '../..');

/** The package.json of a folder of the repository. */
export const manifestOf = (...folder: string[]) =>
  JSON.parse(readFileSync(join(root, ...folder, 'package.json'), 'utf8'));

/** The folder names of the packages that users get. */
export const packages = readdirSync(join(root, 'packages')).filter((name) => !manifestOf('packages', name).private);

/** Those that are imported, and not run. */
export const libraries = packages.filter((name) => name !== 'cli');

export const entryOf = (name: string) => join(root, 'packages', name, 'src/index.ts');

/** The help of the built `kit` command, or of one of its commands. */
export const helpOf = (command: string[]) =>
  execFileSync(process.execPath, [join(root, 'packages/cli/bin/kit.js'), ...command, '--help'], { encoding: 'utf8' });
