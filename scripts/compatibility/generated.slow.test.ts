// A schema that the release generated still works, and today's generator still knows it as its own.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { generate } from '@kit/codegen';
import { scratchFolder } from '@kit/testing/folder';
import { expect, test } from 'vitest';
import { User } from './fixtures/1b10af9/generated/model.js';
import { folderSchema, folderToData } from './fixtures/1b10af9/generated/model.schema.js';

const leaf = { name: 'leaf', owner: null, icons: {}, children: [] };
const data = {
  name: 'home',
  owner: { display_name: 'Ada', joined: '2030-01-31T09:30:00.000Z' },
  tags: ['a', 'b'],
  icons: { small: { kind: 'circle', radius: 1 }, large: { kind: 'box', size: [2, 3] } },
  children: [leaf],
};

test('it gives instances, and the way back loses nothing', () => {
  const folder = folderSchema.parse(data);
  expect(folder).toStrictEqual({ ...data, owner: new User('Ada', 'guest', new Date(data.owner.joined)) });
  expect(folderToData(folder)).toEqual({ ...data, owner: { ...data.owner, role: 'guest' } });
});

test('it refuses what it refused', () => {
  const wrong = {
    ...data,
    owner: { display_name: 'A' },
    tags: ['a', 'a'],
    children: [{ ...leaf, name: '1', more: 1 }],
  };
  expect(folderSchema.validate(wrong).issues.map(({ path }) => path.join('.'))).toEqual([
    'owner.display_name',
    'tags',
    'children.0.name',
    'children.0.more',
  ]);
});

test('generating again keeps every export', () => {
  const { cwd, path, read } = scratchFolder({});
  cpSync(join(import.meta.dirname, 'fixtures/1b10af9/generated'), cwd, { recursive: true });
  const exported = () => read('model.schema.ts').match(/^export \w+ \w+/gm);
  const before = exported();
  const { problems, outputs } = generate([path('model.ts')], { fluent: '@kit/fluent' });
  expect(problems).toEqual([]);
  expect(outputs.map(({ status }) => status)).toEqual([expect.stringMatching(/written|unchanged/)]);
  expect(exported()).toEqual(expect.arrayContaining(before));
});
