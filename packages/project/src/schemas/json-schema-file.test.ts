import { expect, test } from 'vitest';
import { disk, loadSchema, parseReference, readRefs } from '../index.js';
import { enter } from '../testing/folder.js';

const RIGHT = { const: 'right' };
const WRONG = { const: 'wrong' };
const SITE = 'https://a.example';
const DRAFT_4 = 'http://json-schema.org/draft-04/schema#';

const load = (reference, options?) => loadSchema(parseReference(reference), options);
const verdicts = (schema) => ['right', 'wrong'].map((value) => schema.is(value));

test.each(
  Object.entries({
    'beside a file whose $id is its path': {
      'main.json': { $ref: 'common/b.json' },
      'common/b.json': { $id: 'common/b.json', $ref: 'c.json' },
      'common/c.json': RIGHT,
    },
    'above such a file, though one beside it is loaded already': {
      'main.json': { allOf: [{ not: { $ref: 'common/c.json' } }, { $ref: 'common/b.json' }] },
      'common/b.json': { $id: 'common/b.json', $ref: '../c.json' },
      'common/c.json': WRONG,
      'c.json': RIGHT,
    },
    'among such files that refer to each other': {
      'main.json': { $ref: 'common/b.json' },
      'common/b.json': { $id: 'common/b.json', $ref: 'c.json', $defs: { it: RIGHT } },
      'common/c.json': { $id: 'common/c.json', $ref: 'b.json#/$defs/it' },
    },
    'by a relative $id': {
      'main.json': { $ref: 'common/b.json' },
      'common/b.json': { $id: 'common/b.json', $ref: 'common/c.json' },
      'common/c.json': { $id: 'common/c.json', ...RIGHT },
    },
    'in the folder that a relative $id names': {
      'main.json': { $id: 'parts/main.json', $ref: 'c.json' },
      'parts/c.json': RIGHT,
    },
    'in draft 4': {
      'main.json': { $schema: DRAFT_4, allOf: [{ $ref: 'common/b.json' }] },
      'common/b.json': { id: 'common/b.json', allOf: [{ $ref: 'c.json' }] },
      'common/c.json': { enum: ['right'] },
    },
    'above an absolute $id': {
      'main.json': { $ref: 'a/b/b.json' },
      'a/b/b.json': { $id: `${SITE}/b.json`, $ref: '../../c.json' },
      'a/b/c.json': WRONG,
      'c.json': RIGHT,
    },
    'at its place on the site': {
      'main.json': { $id: `${SITE}/v1/main`, $ref: `${SITE}/v1/parts/my%20part.json` },
      'parts/my part.json': { $ref: 'c.yaml' },
      'parts/c.yaml': 'const: right',
    },
    'by the $id of a neighbour, among files that are no schemas': {
      'main.json': { $id: `${SITE}/main`, $ref: 'address' },
      'address.schema.json': { $id: `${SITE}/address#`, $ref: 'urn:example:c#/$defs/it' },
      'c.yaml': '$id: urn:example:c\n$defs: { it: { const: right } }',
      'broken.json': '{',
    },
    'by an $id that starts with a slash': {
      'main.json': { $id: '/schemas/main', $ref: '/schemas/c' },
      'x.json': { $id: '/schemas/c', ...RIGHT },
    },
    'under a name with odd characters': { 'main.json': { $ref: 'é (1)/[c].json' }, 'é (1)/[c].json': RIGHT },
  }),
)('a reference finds its file %s', async (_, files) => {
  enter(files);
  expect(verdicts(await load('main.json'))).toEqual([true, false]);
});

test('further documents are found by their $id, and find their own files', async () => {
  enter({
    'main.json': { $ref: `${SITE}/b` },
    'vendor/x.json': { $id: `${SITE}/b`, $ref: 'c.json' },
    'vendor/c.json': RIGHT,
    'vendor/twin.json': { $id: `${SITE}/b` },
  });
  await expect(load('main.json')).rejects.toThrow(`main.json refers to ${SITE}/b, and nothing is fetched`);
  expect(verdicts(await load('main.json', { refs: await readRefs(['vendor/x.json']) }))).toEqual([true, false]);
  const refs = await readRefs(['vendor/x.json', 'vendor/twin.json']);
  await expect(load('main.json', { refs })).rejects.toThrow('vendor/x.json and vendor/twin.json have the same $id');
});

test.each([
  ['none.json', 'The schema file none.json does not exist'],
  ['gap.json', /^gap\.json refers to (\S*)\. The schema file parts\/none\.json does not exist/],
  ['outer.json', 'Invalid JSON Schema at parts/bad.json#/type'],
  ['parts/bad.json', 'parts/bad.json: Invalid JSON Schema at #/type'],
  ['parts/bad.json#/nope', 'nothing is at parts/bad.json#/nope'],
  ['cut.json', /^cut\.json:2:/],
  ['api.yaml', 'name a schema in it, as in api.yaml#/components/schemas/'],
])('%s is refused', async (reference, message) => {
  enter({
    'gap.json': { $ref: 'parts/none.json' },
    'outer.json': { $ref: 'parts/bad.json' },
    'parts/bad.json': { type: 'text' },
    'cut.json': '{\n"a" 1}',
    'api.yaml': 'openapi: 3.1.0',
  });
  await expect(load(reference)).rejects.toThrow(message);
});

test.each([
  ['3.0.3', true],
  ['3.0', true],
  ['3.1.0', false],
])('OpenAPI %s is read in its own dialect', async (version, nullable) => {
  enter({
    'api.yaml': `openapi: ${version}\ncomponents: { schemas: { Pet: { $ref: 'pet.yaml' } } }`,
    'pet.yaml': '{ type: string, nullable: true }',
  });
  const schema = await load('api.yaml#/components/schemas/Pet');
  expect([schema.is('a'), schema.is(1), schema.is(null)]).toEqual([true, false, nullable]);
});

test('files are read through the file system that is given', async () => {
  enter({ 'main.json': { $ref: 'c.json' }, 'c.json': WRONG });
  const read = (file) => (file.endsWith('c.json') ? Buffer.from(JSON.stringify(RIGHT)) : disk.read(file));
  expect(verdicts(await load('main.json', { files: { ...disk, read } }))).toEqual([true, false]);
});
