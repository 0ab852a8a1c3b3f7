// The root package is what npm installs from a git URL, so it must keep step with the packages.
import { expect, test } from 'vitest';
import { manifestOf, packages as names } from './testing/workspace.js';

const whole = manifestOf();
const packages = names.map((name) => manifestOf('packages', name));

test('it has the outside dependencies of all packages', () => {
  const outside = packages
    .flatMap(({ dependencies = {} }) => Object.entries(dependencies))
    .filter(([name]) => !name.startsWith('@kit/'));
  expect(whole.dependencies).toEqual(Object.fromEntries(outside));
});

test('all packages have one version, and the portable ones no dependency', () => {
  expect(new Set(packages.map(({ version }) => version)).size).toBe(1);
  expect(packages.filter(({ dependencies }) => dependencies).map(({ name }) => name)).toEqual([
    '@kit/cli',
    '@kit/codegen',
    '@kit/compiler',
    '@kit/fastify',
    '@kit/sample',
    '@kit/source',
  ]);
});
