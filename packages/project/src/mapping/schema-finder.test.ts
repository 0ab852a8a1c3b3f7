import { existsSync } from 'node:fs';
import { parseSource } from '@kit/source';
import { dataFormatOf } from '../files/data-format.js';
import { expect, test } from 'vitest';
import { checkSource, mappedFiles, readRefs, SchemaFinder } from '../index.js';
import { enter } from '../testing/folder.js';

const needs = (key) => ({ required: [key] });
const SCHEMAS = { 's/a.json': { ...needs('a'), $defs: { c: needs('c') } }, 's/my b.json': needs('b') };
const modeline = (name) => `# yaml-language-server: $schema=${name}\n`;

/** The paths of the issues in a file. */
async function issuesIn({ read }, file, options?) {
  const format = dataFormatOf(file);
  const source = await parseSource(read(file), format);
  const schemasFor = await new SchemaFinder(options).find(source, format, file);
  const { findings } = await checkSource(source, { format, schemasFor, allowSchemaKey: true });
  return findings.map(({ path }) => path.join('.')).join(' ');
}

test.each([
  ['d/x.json', '{ "$schema": "../s/a.json" }', 'a'],
  ['d/x.json5', "{ $schema: '../s/a.json#/$defs/c' }", 'c'],
  ['x.jsonl', '{"$schema":"s/a.json"}\n{"$schema":"s/my%20b.json"}', 'a b'],
  ['x.yaml', `# A note\r\n---\r\n#yaml-language-server:  $schema=./s/my b.json \r\nx: 1`, 'b'],
  ['x.yaml', `${modeline('s/a.json')}$schema: none.json`, 'a'],
  ['x.yaml', `${modeline('s/a.json')}x: 1\n---\nx: 2\n---\n${modeline('s/my b.json')}x: 3`, 'a a b'],
  ['x.toml', '\ufeff#:schema ./s/a.json\nx = 1', 'a'],
  ['x.toml', '"$schema" = "s/a.json"', 'a'],
  ['x.json', '{ "$schema": "http://json-schema.org/draft-07/schema#", "title": 1 }', 'title'],
])('%s names its schema in %j', async (file, text, issues) => {
  expect(await issuesIn(enter({ ...SCHEMAS, [file]: text }), file)).toBe(issues);
});

test.each([
  ['m.mjs', 'may name only a JSON Schema'],
  ['m.mjs#default', 'may name only a JSON Schema'],
  ['m.%6djs', 'may name only a JSON Schema'],
  ['m.mjs/.', 'may name only a JSON Schema'],
  ['via.json', /m\.mjs:1:1/],
  ['https://a.example/s.json', 'nothing is fetched'],
  ['//a.example/s.json', 'nothing is fetched'],
  ['none.json', 'x.json names the schema none.json, which is not a file'],
  ['.', 'which is not a file'],
  [undefined, 'x.json has no schema'],
])('the name %s is refused, and nothing runs', async ($schema, message) => {
  const module = `import { writeFileSync } from 'node:fs'; writeFileSync('ran', '');`;
  const folder = enter({ 'x.json': { $schema }, 'm.mjs': module, 'via.json': { $ref: 'm.mjs' } });
  await expect(issuesIn(folder, 'x.json')).rejects.toThrow(message);
  expect(existsSync('ran')).toBe(false);
});

test('a comment inside a string names nothing', async () => {
  const folder = enter({ ...SCHEMAS, 'x.yaml': `text: |\n  ${modeline('s/a.json')}` });
  await expect(issuesIn(folder, 'x.yaml')).rejects.toThrow('has no schema');
});

test('an address is found among the further documents', async () => {
  const id = 'https://a.example/s';
  const folder = enter({ 'r.json': { $id: id, ...needs('r') }, 'x.json': { $schema: id } });
  expect(await issuesIn(folder, 'x.json', { refs: await readRefs(['r.json']) })).toBe('r');
});

test.each([
  [{ additionalProperties: false }, ''],
  [{ oneOf: [{ additionalProperties: false }, needs('a')] }, ''],
  [{ additionalProperties: { type: 'number' } }, ''],
  [{ ...needs('a'), additionalProperties: false }, 'a'],
  [{ required: ['$schema', 'a'] }, 'a'],
  [{ properties: { $schema: { const: 'other' } } }, '$schema'],
])('the key that names %j need not be declared', async (schema, issues) => {
  expect(await issuesIn(enter({ 's.json': schema, 'x.json': { $schema: 's.json' } }), 'x.json')).toBe(issues);
});

test('the nearest project file that maps a file serves it, unless the file names a local schema', async () => {
  const folder = enter({
    ...SCHEMAS,
    'kit.config.json': {
      schemas: { 'd/**/*.json': 's/a.json', '**/both.json': 's/my b.json', 'd/x.*': 's/a.json', '!d/old': null },
    },
    'd/e/kit.config.json': '// note\n{ "schemas": { "near.json": "../../s/a.json#/$defs/c", "*": null, } }',
    'd/x.json': { $schema: 'https://a.example/s' },
    'd/own.json': { $schema: '../s/my b.json' },
    'd/both.json': {},
    'd/e/near.json': {},
    'd/e/far.json': {},
    'd/old/x.json': {},
  });
  const files = ['d/x.json', 'd/own.json', 'd/both.json', 'd/e/near.json', 'd/e/far.json'];
  expect(await Promise.all(files.map((file) => issuesIn(folder, file)))).toEqual(['a', 'b', 'a b', 'c', 'a']);
  await expect(issuesIn(folder, 'd/old/x.json')).rejects.toThrow('has no schema');
  const mapped = await mappedFiles(await new SchemaFinder().project(folder.path('kit.config.json')));
  expect(mapped).toEqual({ files: files.toSorted().map(folder.path), unmatched: [] });
});

test.each([
  ['{\n  "schemas" {}\n}', ':2:13: '],
  ['', ':1:1: The file is empty'],
  ['[]', ':1:1: Expected an object'],
  ['{\n  "schemas": []\n}', ':2:14: Expected an object'],
  ['{\n  "schema": {}\n}', ':2:3: Unknown key'],
  ['{ "schemas": {\n  "*.json": 1 } }', ':2:13: Expected a schema'],
  ['{ "schemas": {\n  "!x.json": "s.json" } }', ':2:14: A glob that starts with !'],
  ['{ "schemas": {\n  "*.json": "https://a.example/s" } }', ':2:13: Nothing is fetched'],
  ['{ "schemas": {\n  "*.json": "none.ts#A" } }', ':2:13: The schema file none.ts does not exist'],
])('the project file %j is refused at its place', async (text, message) => {
  const folder = enter({ 'kit.config.json': text, 'x.json': {} });
  await expect(issuesIn(folder, 'x.json')).rejects.toThrow(`kit.config.json${message}`);
});
