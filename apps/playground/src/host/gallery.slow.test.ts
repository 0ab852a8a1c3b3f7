import { readdirSync, readFileSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { expect, test } from 'vitest';
import { packageFolder } from '../../scripts/paths.js';
import { project } from '../testing/project.js';
import { GALLERY } from './gallery.js';
import { playgroundOf } from './playground-files.js';

const folder = join(packageFolder, 'gallery');

test('the gallery lists every example', () => {
  const schemas = readdirSync(folder).filter((name) => name.endsWith('.ts'));
  expect(GALLERY.map(({ name }) => `${name}.playground.ts`).sort()).toEqual(schemas.sort());
});

test.each(GALLERY)(
  'the $name example is valid with nothing installed, and has samples',
  async ({ name, description }) => {
    const { schema, data } = playgroundOf(join(folder, `${name}.playground.ts`));
    const { check, ask } = project({ 'schema.ts': readFileSync(schema, 'utf8') });
    const { failure, findings, output } = await check(readFileSync(data, 'utf8'), { data: basename(data) });
    expect({ failure, findings, output }).toEqual({ findings: [], output: expect.any(String) });
    expect(await ask('', { type: 'sample' }, { data: basename(data) })).toEqual({ sample: expect.any(String) });
    expect(extname(data)).toBe(`.${description.toLowerCase()}`);
  },
);
