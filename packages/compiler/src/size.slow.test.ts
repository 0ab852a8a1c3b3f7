import { gzipSync } from 'node:zlib';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { SIGN_UP } from './testing/sign-up.js';
import { compileProject } from './testing/source.js';

test.each(Object.keys(SIGN_UP))('the sign-up form of %s stands alone in at most 4,500 bytes', async (flavour) => {
  const { text, linked, load } = await compileProject({ 'schemas.ts': SIGN_UP[flavour] });
  const { code } = transformSync(text, { minify: true, format: 'esm', treeShaking: true });
  expect(linked).toEqual({});
  expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(4500);
  const { source, compiled } = await load();
  const good = { name: ' Ada ', email: 'ada@example.com', password: 'abcdefg1', again: 'abcdefg1', age: 36 };
  for (const input of [good, { ...good, password: 'abcdefgh' }, { ...good, again: '' }, { ...good, name: ' ' }, {}])
    expect(compiled.SignUp.validate(input)).toEqual(source.SignUp.validate(input));
});
