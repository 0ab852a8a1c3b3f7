// These install the last commit, not the work tree.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from 'vitest';
import { manifestOf, root } from '../testing/workspace.js';
import { expectCommandToWork, expectToServe, expectToTranslate, expectToValidate, SPELLINGS } from './programs.js';
import { emptyProject } from './project.js';

const url = `git+${pathToFileURL(root).href}`;

test('npm installs everything from a git URL', () => {
  const project = emptyProject();
  project.install(`kit@${url}`, 'fastify@5');
  expectToServe(project, 'kit');
  for (const spelling of Object.values(SPELLINGS)) expectToValidate(project, spelling, 'kit');
  expectToTranslate(project, 'kit');
  expectCommandToWork(project, 'kit');

  project.write(
    'typed.mts',
    `import * as k from 'kit/fluent';
    import * as r from 'kit/rules';
    export const user = k.object({ name: r.string(), age: k.integer().optional() });
    // @ts-expect-error a name is text
    export const name: number = user.parse({}).name;`,
  );
  project.run(join(root, 'node_modules/.bin/tsc'), '--strict', '--declaration', '--module', 'nodenext', 'typed.mts');
});

test('pnpm installs single packages from a git URL', () => {
  const project = emptyProject();
  const { packageManager } = manifestOf();
  project.write('pnpm-workspace.yaml', `allowBuilds:\n  '@kit/core@${url}': true\n  '@kit/fluent@${url}': true\n`);
  project.run('npx', '-y', packageManager, 'add', `${url}#path:packages/core`, `${url}#path:packages/fluent`);
  expectToValidate(project, SPELLINGS.fluent);
});
