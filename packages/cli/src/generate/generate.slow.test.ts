import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { folder } from '../testing/folder.js';

const user = (min) => `/** @schema */\nexport interface User {\n  /** @minLength ${min} */\n  name: string;\n}\n`;

test('what is generated can check a file, and --check notices when it is stale', () => {
  const { kit, write, read } = folder({ 'src/user.ts': user(3), 'a.json': { name: 'ab' } });
  expect(kit('generate src/*.ts --check')).toMatchObject({ status: 1, stdout: 'Out of date: src/user.schema.ts\n' });
  expect(kit('generate src/*.ts')).toEqual({ status: 0, stdout: 'Wrote src/user.schema.ts\n', stderr: '' });
  expect(kit('generate src/*.ts --check')).toMatchObject({ status: 0, stdout: '1 file is up to date\n' });
  expect(kit('check -s src/user.schema.ts#userSchema a.json').stdout).toContain('a.json:1:9 name: Expected at least 3');
  write('src/user.ts', user(2));
  expect([kit('generate src/user.ts --check').status, read('src/user.schema.ts')]).toEqual([
    1,
    expect.stringContaining('min(3)'),
  ]);
});

test('a problem has its file and line, and nothing is written', () => {
  const { kit, cwd } = folder({ 'good.ts': user(1), 'bad.ts': user(1).replace('string', 'number') });
  expect(kit('generate good.ts bad.ts')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^bad\.ts:3:\d+ .*minLength/),
  });
  expect(kit('generate good.ts none.ts')).toMatchObject({ status: 2, stderr: expect.stringContaining('none.ts') });
  expect(existsSync(join(cwd, 'good.schema.ts'))).toBe(false);
});

test('a warning has its file and line, and the file is written', () => {
  const { kit } = folder({ 'a.ts': user(1).replace('minLength', 'minLenght') });
  expect(kit('generate a.ts')).toEqual({
    status: 0,
    stdout: 'Wrote a.schema.ts\n',
    stderr: 'a.ts:3:7 warning: Unknown tag @minLenght. Did you mean @minLength?\n',
  });
});

test('--watch follows edits, mistakes, new files and a folder that is replaced', async () => {
  const { start, write, read, path } = folder({ 'src/user.ts': user(1) });
  const child = start('generate --watch **/*.ts', 'src');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const until = (check) => vi.waitFor(check, { timeout: 60_000, interval: 100 });
  await until(() => expect(output).toContain('Watching'));
  write('src/user.ts', user('x'));
  await until(() => expect(output).toMatch(/user\.ts:3:.*\nWatching/));
  write('src/user.ts', user(5));
  await until(() => expect(read('src/user.schema.ts')).toContain('min(5)'));
  write('src/more/admin.ts', user(7));
  await until(() => expect(read('src/more/admin.schema.ts')).toContain('min(7)'));
  rmSync(path('src'), { recursive: true });
  for (const min of [8, 9]) {
    write('src/user.ts', user(min));
    await until(() => expect(read('src/user.schema.ts')).toContain(`min(${min})`));
  }
});

const pet = {
  type: 'object',
  required: ['name'],
  properties: { name: { type: 'string' }, owner: { $ref: 'people/owner.yaml' }, tag: { $ref: '#/$defs/tag' } },
  $defs: { tag: { type: 'string', maxLength: 3 } },
};
const owner = 'type: object\nproperties:\n  born: { type: string, format: date }\n';

test.each(['fluent', 'class'])('a JSON Schema and the files that it refers to give a module, in %s', (flavour) => {
  const { kit, read, write } = folder({
    'pet.schema.json': pet,
    'people/owner.yaml': owner,
    'a.json': { name: 'Rex', owner: { born: 'May' } },
  });
  const generate = (flags = '') => kit(`generate pet.schema.json --flavour ${flavour}${flags}`);
  expect(generate()).toEqual({ status: 0, stdout: 'Wrote pet.schema.ts\n', stderr: '' });
  expect(read('pet.schema.ts')).toContain(`from '@kit/${flavour}'`);
  expect(read('pet.schema.ts')).toMatch(/export (const|class) Tag\b[^]*export default Pet;/);
  expect(kit('check -s pet.schema.ts a.json').stdout).toContain('owner.born: Expected a date');
  expect(generate(' --check').status).toBe(0);
  write('people/owner.yaml', 'type: object');
  expect(generate(' --check')).toMatchObject({ status: 1, stdout: 'Out of date: pet.schema.ts\n' });
});

test('a definition that needs a missing document is left out, unless the root needs it', () => {
  const $defs = { Far: { $ref: 'https://example.com/far.json' }, Near: { $ref: 'near.json' } };
  const { kit, read } = folder({
    'a.json': { type: 'null', $defs },
    'b.json': { $ref: '#/$defs/Far', $defs },
    'near.json': { type: 'string' },
  });
  expect(kit('generate a.json')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('warning: Far is left out'),
  });
  expect(read('a.schema.ts')).toContain('export const Near');
  expect(kit('generate b.json')).toMatchObject({ status: 2, stderr: expect.stringContaining('nothing is fetched') });
});

test('samples of every format give one schema that they all pass', () => {
  const files = {
    'a.jsonl': '{"id":1}\n{"id":2,"note":null}\n',
    'b.yaml': 'id: 3\n---\nid: 4\nnote: x\n',
    'c.toml': 'id = 5\nat = 2030-01-31\n',
    'd.md': '---\nid: 6\n---\nText',
    '.env': 'A=1\nB=\n',
  };
  const { kit, read } = folder(files);
  const samples = 'a.jsonl b.yaml c.toml d.md';
  expect(kit(`generate --from-data ${samples} - --out new/row.ts`, { input: '{"id":7}' })).toEqual({
    status: 0,
    stdout: 'Wrote new/row.ts\n',
    stderr: '',
  });
  expect(read('new/row.ts')).toContain('note: k.string().nullish()');
  expect(kit(`check -s new/row.ts ${samples}`).status).toBe(0);
  expect([kit('generate --from-data .env --out env.ts').status, kit('check -s env.ts .env').status]).toEqual([0, 0]);
});

test("a file of the user's, or of another source, is never replaced or removed", () => {
  const { kit, read, write } = folder({
    'a.json': { type: 'null' },
    'a.yaml': 'type: string',
    'a.ts': '',
    'b.json': {},
    'b.schema.ts': 'mine',
  });
  for (const command of ['generate a.json b.json', 'generate --from-data a.json --out b.schema.ts'])
    expect(kit(command)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('will not replace it'),
    });
  expect([read('b.schema.ts'), kit('generate a.json a.yaml').status, kit('generate a.json').status]).toEqual([
    'mine',
    2,
    0,
  ]);
  const text = read('a.schema.ts');
  expect(kit('generate a.yaml').stderr).toContain('a.schema.ts was generated from a.json');
  expect(kit('generate a.ts').status).toBe(0);
  write('a.ts', user(1));
  expect([kit('generate a.ts').status, read('a.schema.ts')]).toEqual([2, text]);
});

test.each([
  ['data.json', 'add --from-data'],
  ['broken.json', 'broken.json:1:'],
  ['wrong.json', 'Invalid JSON Schema at wrong.json#/type'],
  ['empty.yaml', 'names no schema'],
  ['data.json --flavour zod', 'fluent, sugar, rules, class'],
  ['data.json --out a.ts', '--out goes with --from-data'],
  ['--from-data data.json', '--out order.schema.ts'],
  ['--from-data data.json --out data.json', '--out order.schema.ts'],
  ['--from-data broken.json --out a.ts', 'broken.json:1:'],
  ['--from-data notes.txt --out a.ts', '--input-format'],
])('generate %s is a clear error', (args, message) => {
  const { kit } = folder({
    'data.json': { name: 'a' },
    'broken.json': '{"a":',
    'wrong.json': { type: 'text' },
    'empty.yaml': 'openapi: 3.1.0',
    'notes.txt': '',
  });
  expect(kit(`generate ${args}`)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});
