import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fluent, project } from '../testing/project.js';
import { versionOf } from '../versions.js';

const two = fluent('export const Z = k.string(); export const n = 1; export const A = k.number();');

describe('the export', () => {
  test('of a playground is the chosen one, or else the default, or else the last', async () => {
    const { check } = project({ 'schema.ts': two });
    expect((await check('1')).schema).toMatchObject({ exportNames: ['Z', 'A'], exportName: 'A' });
    expect((await check('1', { exportName: 'Z' })).findings).toMatchObject([{ code: 'invalid_type' }]);
    expect((await check('1', { exportName: 'Renamed' })).schema.exportName).toBe('A');
    const texts = { 'schema.ts': fluent('export default k.null(); export const A = k.number();') };
    expect((await check('1', { texts })).schema.exportName).toBe('default');
  });

  test('of a mapped module is never guessed', async () => {
    const { check, install } = project({ 'schema.ts': two });
    install('@kit/core', '@kit/fluent');
    const message = async (exportName) => (await check('1', { playground: false, exportName })).failure?.message;
    expect(await message(undefined)).toBe('schema.ts exports several schemas: choose one of #Z, #A');
    expect(await message('n')).toBe('schema.ts exports no schema named n: choose one of #Z, #A');
    expect(await message('A')).toBeUndefined();
  });

  test('may be missing, as may the file', async () => {
    const { check } = project({ 'schema.ts': 'export const n = 1;' });
    expect((await check('1')).failure.message).toContain('exports no schema');
    expect((await check('1', { schema: 'absent.ts' })).failure.message).toContain('absent.ts does not exist');
  });

  test('may be a class, as for the command', async () => {
    const source = `import { Field, MapSchema } from '@kit/class'; export class S extends MapSchema { a = Field.integer(); }`;
    expect((await project({ 'schema.ts': source }).check('{}')).findings).toMatchObject([{ path: 'a' }]);
  });

  test('that is last may be a class, whatever a comment says', async () => {
    const source = fluent(`import { MapSchema } from '@kit/class'; // Not yet class B
      export const A = k.number(); export class B extends MapSchema {}`);
    expect((await project({ 'schema.ts': source }).check('{}')).schema.exportName).toBe('B');
  });

  test('may be any Standard Schema', async () => {
    const issues = `[{ message: 'No', path: [{ key: 'a' }] }]`;
    const source = `export default { '~standard': { version: 1, vendor: 'other', validate: async () => ({ issues: ${issues} }) } };`;
    const { findings } = await project({ 'schema.ts': source }).check('{"a": 10}');
    expect(findings).toMatchObject([{ path: 'a', message: 'No', start: 6, end: 8 }]);
  });
});

describe('packages', () => {
  test("are the project's own where it has them", async () => {
    const { check } = project({
      'schema.ts': `export { S } from '@kit/fluent';`,
      'node_modules/@kit/fluent/index.js': `exports.S = { '~standard': { validate: () => ({ value: 'own' }) } };`,
    });
    expect((await check('1')).output).toBe("'own'");
  });

  test('include the checks, and the entry that registers JSON Schema', async () => {
    const source = `import '@kit/json-schema/register'; import { slug } from '@kit/checks';`;
    const { check } = project({ 'schema.ts': fluent(`${source} export const S = k.string().check(slug());`) });
    expect((await check('"a b"')).findings).toMatchObject([{ code: 'invalid_format' }]);
  });

  test('are lent to playgrounds only', async () => {
    const { failure } = await project({ 'schema.ts': two }).check('1', { playground: false });
    expect(failure.message).toContain("Cannot find module '@kit/fluent'");
  });

  test("are found through the project's tsconfig paths", async () => {
    const { check } = project({
      'tsconfig.json': '{ "compilerOptions": { "paths": { "~/*": ["./src/*"] } } }',
      'src/a.ts': fluent('export const S = k.number();'),
      'schema.ts': `export * from '~/a';`,
    });
    expect((await check('1')).output).toBe('1');
  });
});

describe('a new load', () => {
  test.each([
    ['value.ts', (n) => `export default ${n};`],
    ['value.mjs', (n) => `export default ${n};`],
    ['value.cjs', (n) => `module.exports = ${n};`],
    ['value.json', (n) => `[${n}]`],
  ])('follows a change of the imported %s', async (name, source) => {
    const schema = fluent(`import n from './${name}'; export const S = k.unknown().transform(() => Number(n));`);
    const { check, path } = project({ 'schema.ts': schema, [name]: source(1) });
    expect(await check('0')).toMatchObject({ output: '1', versions: { [path(name)]: versionOf(source(1)) } });
    writeFileSync(path(name), source(2));
    expect((await check('0')).output).toBe('2');
  });

  test('sees unsaved text, and the disk again once that is discarded', async () => {
    const { check } = project({ 'schema.ts': `export * from './a';`, 'a.ts': fluent('export const S = k.null();') });
    expect((await check('1', { texts: { 'a.ts': fluent('export const S = k.number();') } })).findings).toEqual([]);
    expect((await check('1')).findings).toHaveLength(1);
  });

  test('sees unsaved text in a workspace that is opened through a link', async () => {
    const { check, path } = project({
      'real/schema.ts': `export * from './a.js';`,
      'real/a.ts': fluent('export const S = k.null();'),
    });
    symlinkSync(path('real'), path('link'), 'junction');
    const texts = { 'link/a.ts': fluent('export const S = k.number();') };
    expect((await check('1', { schema: 'link/schema.ts' })).findings).toHaveLength(1);
    expect((await check('1', { schema: 'link/schema.ts', texts })).output).toBe('1');
  });

  test('says in plain words that an import is gone, or that the schema is a folder', async () => {
    const { check, path } = project({ 'schema.ts': `export * from './a';`, 'a.ts': two, 'schemas/b.json': '{}' });
    await check('1');
    rmSync(path('a.ts'));
    expect((await check('1')).failure.message).toBe("Error: Cannot find module './a'");
    expect((await check('1', { schema: 'schemas' })).failure.message).toMatch(
      /^The schema file .*schemas is a folder$/,
    );
  });

  test('does not happen for a change of the data', async () => {
    const { check } = project({
      'schema.ts': fluent('const n = Math.random(); export const S = k.unknown().transform(() => n);'),
    });
    expect((await check('1')).output).toBe((await check('2')).output ?? 'an output');
  });

  test('forgets the settings and timers of the last', async () => {
    const schema = 'export const S = k.number().transform(() => process.pid);';
    const configure = `import { configure } from '@kit/core'; configure({ messages: { invalid_type: 'Nein' } });`;
    const { check } = project({ 'schema.ts': fluent(schema) });
    const edited = (code) => ({ texts: { 'schema.ts': fluent(code + schema) } });
    expect((await check('""', edited(configure))).findings[0].message).toBe('Nein');
    expect((await check('""')).findings[0].message).toContain('Expected');
    const { output } = await check('1');
    expect((await check('1', edited('setInterval(() => {}, 10);'))).output).toBe(output);
    expect((await check('1')).output).not.toBe(output);
  });
});

test('a JSON Schema file follows its references, saved or not, and asserts formats', async () => {
  const { check } = project({
    'schema.yaml': 'properties:\n  a: { $ref: parts/a.json }',
    'parts/a.json': '{ "format": "email" }',
  });
  const options = { schema: 'schema.yaml', playground: false };
  expect((await check('{"a": "x"}', options)).findings).toMatchObject([{ path: 'a', code: 'invalid_format' }]);
  expect((await check('{"a": "x"}', { ...options, texts: { 'parts/a.json': '{}' } })).findings).toEqual([]);
  expect((await check('"x"', { ...options, exportName: '/properties/a' })).findings).toHaveLength(1);
  const { failure } = await check('{}', { ...options, texts: { 'parts/a.json': '{\n"a" 1}' } });
  expect(failure.message).toContain('a.json');
});
