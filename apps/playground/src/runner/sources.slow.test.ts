import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { packageFolder } from '../../scripts/paths.js';
import { playgroundOf } from '../host/playground-files.js';
import { FLAVOURS } from '../protocol.js';
import { fluent, project } from '../testing/project.js';

test.each(['fluent', 'class', 'mixed', 'edits', 'checks'])(
  'the %s example gives the same output from its source in each flavour',
  async (name) => {
    const files = playgroundOf(join(packageFolder, `gallery/${name}.playground.ts`));
    const [data, text] = [basename(files.data), readFileSync(files.data, 'utf8')];
    const { check, ask } = project({ 'schema.ts': readFileSync(files.schema, 'utf8') });
    const { output } = await check(text, { data });
    for (const flavour of FLAVOURS) {
      const { source, failure } = await ask(text, { type: 'source', flavour }, { data });
      expect([failure, source]).toEqual([undefined, expect.stringContaining(`from '@kit/${flavour}'`)]);
      expect(await check(text, { data, texts: { 'schema.ts': source } })).toMatchObject({ findings: [], output });
    }
  },
);

test("a class's static options hold, also in its source", async () => {
  const { check, ask } = project({
    'schema.ts': readFileSync(join(packageFolder, 'gallery/class.playground.ts'), 'utf8'),
  });
  const { findings, schema } = await check(
    '{ "user_name": "ada", "settings": { "theme": "dark" }, "level": 1, "x": 1 }',
  );
  expect([findings.map(({ code }) => code), schema.description]).toEqual([
    ['unknown_key'],
    expect.stringContaining('level: integer'),
  ]);
  expect((await ask('', { type: 'source', flavour: 'fluent' })).source).toContain('strict');
});

test('a callback has no source, and is named', async () => {
  const { ask } = project({ 'schema.ts': fluent('export const S = k.object({ a: k.string().refine(Boolean) });') });
  expect((await ask('', { type: 'source', flavour: 'sugar' })).failure.message).toMatch(/callback.*S\.a/);
});

test('a schema from data fits each document, and data that does not parse is placed', async () => {
  const { check, ask } = project();
  const [data, text] = ['orders.yaml', 'id: 1\n---\nid: 2\nnote: late'];
  const texts = { 'schema.ts': (await ask(text, { type: 'fromData' }, { data })).source };
  expect((await check(text, { data, texts })).findings).toEqual([]);
  expect((await check('note: 1', { data, texts })).findings.map(({ path }) => path).sort()).toEqual(['id', 'note']);
  expect((await ask('{\n"a" 1}', { type: 'fromData' })).failure.message).toMatch(/^data\.json:2:/);
});

test.each([
  ['its own definitions', '#/$defs/port'],
  ['another file', 'parts/port.json'],
])('a JSON Schema that refers to %s becomes a playground with valid data', async (_, $ref) => {
  const port = { type: 'integer', minimum: 1 };
  const document = { type: 'object', properties: { port: { $ref } }, required: ['port'], $defs: { port } };
  const { check, ask } = project({ 'app.json': JSON.stringify(document), 'parts/port.json': JSON.stringify(port) });
  const { source, sample } = await ask('', { type: 'fromJsonSchema' }, { schema: 'app.json', playground: false });
  const texts = { 'schema.ts': source };
  expect(await check(sample, { texts })).toMatchObject({ findings: [], output: expect.stringContaining('port') });
  expect((await check('{ "port": 0 }', { texts })).findings).toMatchObject([{ path: 'port', code: 'too_small' }]);
});
