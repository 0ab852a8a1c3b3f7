// Programs that were written against a release still compile, and still give the same results.
import { configure } from '@kit/core';
import { describe, expect, test, vi } from 'vitest';
import { typeErrors } from '../testing/program.js';
import { fixtures } from './testing/fixtures.js';

test.each([true, false])('they compile, with exactOptionalPropertyTypes %s', (exactOptionalPropertyTypes) => {
  const files = ['programs', 'types', 'generated'].flatMap(fixtures).map(({ file }) => file);
  expect(typeErrors(files, { exactOptionalPropertyTypes })).toEqual([]);
});

describe.each(['never', 'always'])('with compile: %s', (compile) => {
  test.each(fixtures('programs'))('$title runs', async ({ file }) => {
    configure({ compile, messages: undefined });
    vi.spyOn(console, 'log').mockImplementation(() => undefined);
    await expect(import(`${file}?${compile}`)).resolves.toBeDefined();
  });
});
