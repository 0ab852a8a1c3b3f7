// The manual's own test cannot run these blocks, since the workspace has no frameworks.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');

test('each line of code on the page about frameworks is from an example', () => {
  const files = ['src', 'next/app'].flatMap((folder) =>
    readdirSync(new URL(`../${folder}`, import.meta.url)).map((name) => `${folder}/${name}`),
  );
  const source = files
    .filter((file) => /(?<!\.test)\.tsx?$/.test(file))
    .map(read)
    .join();
  const lines = [...read('../../docs/frameworks.md').matchAll(/^```tsx\r?\n([^]*?)^```/gm)].flatMap(([, code]) =>
    code.trim().split('\n'),
  );
  expect(lines.length).toBeGreaterThan(5);
  expect(lines.filter((line) => !source.includes(line.trim()))).toEqual([]);
});
