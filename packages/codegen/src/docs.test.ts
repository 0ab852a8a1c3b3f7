// The generator's page shows what it really writes.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { generate } from './index.js';
import { workspace } from './testing/workspace.js';

const page = readFileSync(new URL('../../../docs/reference/codegen.md', import.meta.url), 'utf8').replaceAll(
  '\r\n',
  '\n',
);
const blocks = [...page.matchAll(/^```ts\n([^]*?)^```$/gm)].map(([, source]) => source);

test('each marked example generates, and the first gives the output that is shown', () => {
  const marked = blocks.filter((source) => source.includes('@schema'));
  const files = Object.fromEntries(marked.map((source, index) => [index ? `${index}.ts` : 'user.ts', source]));
  const { path, read } = workspace({
    ...files,
  });
  const result = generate(Object.keys(files).map(path));
  expect(result).toMatchObject({ problems: [], warnings: [], outputs: { length: marked.length } });
  expect(blocks).toContain(`// user.schema.ts\n${read('user.schema.ts')}`);
});
