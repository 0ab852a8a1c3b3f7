// The root package is what npm installs from a git URL, so it must keep step with the packages.
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';

const root = resolve(import.meta.dirname, '..');
const read = (...parts) => JSON.parse(readFileSync(join(root, ...parts, 'package.json'), 'utf8'));
const whole = read();
const packages = readdirSync(join(root, 'packages'))
  .map((name) => read('packages', name))
  .filter((each) => !each.private);

test('it has the outside dependencies of all packages', () => {
  const outside = packages
    .flatMap(({ dependencies = {} }) => Object.entries(dependencies))
    .filter(([name]) => !name.startsWith('@kit/'));
  expect(whole.dependencies).toEqual(Object.fromEntries(outside));
});

test('it exports what they export', () => {
  const subpaths = packages.flatMap(({ name, exports }) =>
    Object.keys(exports).map((subpath) => name.replace('@kit', '.') + subpath.slice(1)),
  );
  const code = (list) => list.filter((subpath) => !subpath.endsWith('package.json')).sort();
  expect(code(Object.keys(whole.exports))).toEqual(code(subpaths));
});

test('all packages have one version, and the portable ones no dependency', () => {
  expect(new Set(packages.map(({ version }) => version)).size).toBe(1);
  expect(packages.filter(({ dependencies }) => dependencies).map(({ name }) => name)).toEqual([
    '@kit/cli',
    '@kit/codegen',
    '@kit/compiler',
    '@kit/sample',
    '@kit/source',
  ]);
});
