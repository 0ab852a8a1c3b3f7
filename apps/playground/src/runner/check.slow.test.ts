import { createRequire } from 'node:module';
import { join } from 'node:path';
import * as k from '@kit/fluent';
import de from '@kit/locales/de';
import { expect, test } from 'vitest';
import { packageFolder } from '../../scripts/paths.js';
import { LANGUAGES } from '../languages.js';
import { fluent, project } from '../testing/project.js';

const schema = fluent(`export const S = k.object({
  name: k.string().optional(),
  mode: k.enum(['fast', 'true', "it's", 'a: b']).optional(),
  pet: k.union([k.object({ type: k.literal('cat') }), k.object({ type: k.literal('horse') })]).optional(),
}).strict();`);

test('findings cover the exact text, in each format', async () => {
  const { check } = project({ 'schema.ts': schema });
  for (const [data, text, marked] of [
    ['a.json', '{ "name": "😀", "mode": 12 }', ['12']],
    ['a.json', '{\r\n  "other": 1,\r\n  "name": [1]\r\n}', ['"other"', '[1]']],
    ['a.jsonc', '// note\n{ "name": null }', ['null']],
    ['a.yaml', 'name: 1\n---\nname: ok\n---\nname: 333', ['1', '333']],
    ['a.toml', 'name = 1.5\n[pet]\ntype = "cow"', ['1.5', '"cow"']],
  ]) {
    const { findings } = await check(text, { data });
    expect(findings.map(({ start, end }) => text.slice(start, end))).toEqual(marked);
  }
});

test('a quick fix is asked for by the place of its issue', async () => {
  const { ask } = project({ 'schema.ts': schema });
  const { fixes } = await ask('nmae: a\nmode: fsat', { type: 'fixes', span: { start: 1, end: 1 } }, { data: 'a.yaml' });
  expect(fixes).toMatchObject([{ start: 0, code: 'unknown_key', edits: [{ start: 0, end: 4, text: 'name' }] }]);
});

test('a schema that a file names checks only the documents that name it', async () => {
  const { check } = project({ 's.json': '{ "properties": { "a": { "type": "string" } } }' });
  const options = { schema: 's.json', data: 'a.yaml', playground: false, named: 's.json' };
  const { findings } = await check('a: 1\n---\n$schema: s.json\na: 22', options);
  expect(findings.map(({ start, end }) => end - start)).toEqual([2]);
});

test('a syntax error in the data is a finding, also while the schema is broken', async () => {
  const { check } = project({ 'schema.ts': schema });
  const text = '{ "name": oops }';
  for (const texts of [{}, { 'schema.ts': 'throw 1' }]) {
    const { findings, output } = await check(text, { texts });
    expect([findings.map(({ start }) => start), output]).toEqual([[text.indexOf('oops')], undefined]);
  }
});

test('a flood of issues is cut short', async () => {
  const { check } = project({ 'schema.ts': fluent('export const S = k.array(k.string());') });
  const { findings, truncated } = await check(JSON.stringify(Array(5000).fill(1)));
  expect([findings.length, truncated]).toEqual([1000, true]);
});

test('the output is printed as what it is', async () => {
  const { check } = project({
    'schema.ts': fluent('export const S = k.string().toDate().transform((d) => new Set([d]));'),
  });
  expect((await check('"2024-02-29"')).output).toBe('Set(1) { 2024-02-29T00:00:00.000Z }');
});

test('lost digits are a warning, which leaves the data valid', async () => {
  const { check } = project({ 'schema.ts': fluent('export const S = k.array(k.number());') });
  expect(await check('[9007199254740993]')).toMatchObject({
    findings: [{ code: 'lost_digits', severity: 'warning', start: 1, end: 17 }],
    output: '[ 9007199254740992 ]',
  });
});

test("messages are in the chosen language, for the project's own packages too, and a check's own message stays", async () => {
  const { check, install } = project({
    'schema.ts': fluent(`export const S = k.tuple([k.string(), k.number().min(5, 'Mine')]);`),
  });
  install('@kit/core', '@kit/fluent');
  const messages = async (language) => (await check('[1, 1]', { language })).findings.map(({ message }) => message);
  const [german] = k.tuple([k.string()]).validate([1], { messages: de }).issues;
  expect(await messages('de')).toEqual([german.message, 'Mine']);
  expect(await messages(undefined)).toEqual([expect.stringMatching(/^Expected/), 'Mine']);
});

test('every locale is on offer', () => {
  const { exports } = createRequire(import.meta.url)(join(packageFolder, 'node_modules/@kit/locales/package.json'));
  expect(Object.keys(exports).filter((name) => name !== './package.json')).toEqual(
    LANGUAGES.map((code) => `./${code}`),
  );
});
