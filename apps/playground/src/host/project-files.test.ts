import { scratchFolder } from '@kit/testing/folder';
import { expect, test } from 'vitest';
import { ProjectFiles } from './project-files.js';

const mapping = (target) => JSON.stringify({ schemas: { '**/*.yaml': target } });

test('the project file counts as it is in the editor, and one bad entry spoils no other', async () => {
  const { cwd, path } = scratchFolder({ 'kit.config.json': mapping('saved.json') });
  const projects = new ProjectFiles({ [path('kit.config.json')]: '{ "schemas": { "a": 1, "d/*": "m.ts#A" } }' });
  expect(await projects.schemasFor(path('d/a.yaml'), cwd)).toEqual({ schemas: [{ file: path('m.ts'), part: 'A' }] });
  expect(projects.all).toMatchObject([{ errors: [{ range: { start: { line: 1, column: 21 } } }] }]);
});

test('a project file outside the workspace folder does not count', async () => {
  const { cwd, path } = scratchFolder({ 'kit.config.json': mapping('m.ts') });
  expect((await new ProjectFiles({}).schemasFor(path('d/a.yaml'), cwd)).schemas).toHaveLength(1);
  expect(await new ProjectFiles({}).schemasFor(path('d/a.yaml'), path('d'))).toEqual({ schemas: [] });
});

test('while the project file does not parse, a data file says so', async () => {
  const { cwd, path } = scratchFolder({ 'kit.config.json': mapping('m.ts').slice(0, -1) });
  const faultOf = async (name) => (await new ProjectFiles({}).schemasFor(path(name), cwd)).fault;
  expect(await faultOf('a.yaml')).toMatch(/^kit\.config\.json:1:\d+: /);
  expect([await faultOf('m.ts'), await faultOf('kit.config.json')]).toEqual([undefined, undefined]);
});
