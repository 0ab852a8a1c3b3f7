import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packages, root } from '../testing/workspace.js';
import { expectCommandToWork, expectToServe, expectToTranslate, expectToValidate, SPELLINGS } from './programs.js';
import { emptyProject, tarball } from './project.js';

test.each(Object.entries(SPELLINGS))('%s works with only core beside it', (_, spelling) => {
  const project = emptyProject();
  const names = ['core', ...spelling.needs];
  project.install(...names.map(tarball));
  expect(readdirSync(join(project.folder, 'node_modules')).filter((name) => name[0] !== '.')).toEqual(['@kit']);
  expect(readdirSync(join(project.folder, 'node_modules/@kit'))).toEqual(names.toSorted());
  expectToValidate(project, spelling);
});

test('sample works with core and a flavour', () => {
  const project = emptyProject();
  project.install(...['core', 'fluent', 'sample'].map(tarball));
  const schema = `fluent.object({ type: fluent.literal(sample.sample(fluent.literal('user'))), age: fluent.integer().min(0) })`;
  expectToValidate(project, { needs: ['fluent', 'sample'], schema });
});

test('zod works with core and a flavour', () => {
  const project = emptyProject();
  project.install(...['core', 'fluent', 'zod'].map(tarball));
  const schema = `fluent.object({ type: zod.toZod(fluent.literal('user')), age: fluent.integer().min(0) })`;
  expectToValidate(project, { needs: ['fluent', 'zod'], schema });
});

test('fastify works with core, json-schema and a flavour', () => {
  const project = emptyProject();
  project.install(...['core', 'fluent', 'json-schema', 'fastify'].map(tarball));
  expectToServe(project);
});

test('a locale works with core and a flavour', () => {
  const project = emptyProject();
  project.install(...['core', 'fluent', 'locales'].map(tarball));
  expectToTranslate(project);
});

test('the command works with the tarballs that docs/install.md names', () => {
  const project = emptyProject();
  project.install(...['core', 'json-schema', 'source', 'codegen', 'cli', 'fluent'].map(tarball));
  expectCommandToWork(project);
});

test.each(packages)('publint and attw find nothing wrong with %s', (name) => {
  const { run } = emptyProject();
  run(join(root, 'node_modules/.bin/publint'), 'run', '--strict', tarball(name));
  run(join(root, 'node_modules/.bin/attw'), tarball(name));
});
