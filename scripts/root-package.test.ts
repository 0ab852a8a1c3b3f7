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

test('a package claims Node 22 from the start only if its dependencies load there, by require too', () => {
  const isDemanding = ({ type, exports, engines }) =>
    (type === 'module' && !JSON.stringify(exports ?? '').includes('"require"')) || /\b22\.[1-9]/.test(engines?.node);
  const demanding = names.filter((name) =>
    Object.keys(manifestOf('packages', name).dependencies ?? {}).some((dependency) =>
      isDemanding(manifestOf('packages', name, 'node_modules', dependency)),
    ),
  );
  expect(demanding).toContain('codegen');
  for (const name of demanding) expect(manifestOf('packages', name).engines, name).toEqual(whole.engines);
  expect(whole.engines.node).toContain('^22.13');
});
