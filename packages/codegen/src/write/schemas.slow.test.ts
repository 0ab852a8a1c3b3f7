import { expect, test } from 'vitest';
import { generate } from '../index.js';
import { workspace } from '../testing/workspace.js';

test('under exactOptionalPropertyTypes the output compiles, and an optional key refuses undefined', () => {
  const app = workspace({}, 'shop');
  app.write('tsconfig.json', app.read('tsconfig.json').replace('"strict"', '"exactOptionalPropertyTypes": true, $&'));
  generate(app.sources());
  expect(app.compile('--outDir', 'out', '--noUnusedLocals')).toBe('');
  const { bookSchema } = app.load('out/book.schema.js');
  expect([bookSchema.is({}), bookSchema.is({ at: undefined })]).toEqual([true, false]);
  expect(app.read('book.schema.ts')).not.toContain('function exact');
});
