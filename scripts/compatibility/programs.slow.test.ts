// Programs that were written against the release still compile, and still give the same results.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { configure } from '@kit/core';
import { describe, expect, test, vi } from 'vitest';
import { typeErrors } from '../testing/program.js';

const fixtures = join(import.meta.dirname, 'fixtures');
const filesIn = (folder) => readdirSync(join(fixtures, folder)).map((name) => join(fixtures, folder, name));

test.each([true, false])('they compile, with exactOptionalPropertyTypes %s', (exactOptionalPropertyTypes) => {
  const files = ['programs', 'types', 'generated'].flatMap(filesIn);
  expect(typeErrors(files, { exactOptionalPropertyTypes })).toEqual([]);
});

describe.each(['never', 'always'])('with compile: %s', (compile) => {
  test.each(readdirSync(join(fixtures, 'programs')))('%s runs', async (name) => {
    configure({ compile, messages: undefined });
    vi.spyOn(console, 'log').mockImplementation(() => undefined);
    await expect(import(`${join(fixtures, 'programs', name)}?${compile}`)).resolves.toBeDefined();
  });
});
