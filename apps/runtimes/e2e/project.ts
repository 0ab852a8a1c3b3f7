import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const app = resolve(import.meta.dirname, '..');

export const binary = (name: string) => join(app, 'node_modules/.bin', name);

/** Makes a project outside the checkout, with the programs and the built packages that have no outside dependency. */
export function createProject() {
  const folder = mkdtempSync(join(tmpdir(), 'kit-runtimes-'));
  const packages = resolve(process.env.KIT_CHECKOUT ?? join(app, '../..'), 'packages');
  for (const name of readdirSync(packages)) {
    const manifest = JSON.parse(readFileSync(join(packages, name, 'package.json'), 'utf8'));
    if (manifest.private || manifest.dependencies) continue;
    for (const part of ['package.json', 'dist'])
      cpSync(join(packages, name, part), join(folder, 'node_modules', manifest.name, part), { recursive: true });
  }
  for (const part of ['hosts', 'programs', 'schemas']) cpSync(join(app, part), join(folder, part), { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  execFileSync(process.execPath, [join(packages, 'cli/bin/kit.js'), 'compile', 'schemas/*.js'], { cwd: folder });
  return folder;
}
