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

test('a pattern of keys may stand beside other members', () => {
  const app = workspace({
    'a.ts': `/** @schema */ export interface Info { name: string; note?: string; [key: \`x-\${string}\`]: number }
    /** @schema */ export type Joined = { name: string } & Record<\`x-\${string}\`, number>;`,
  });
  expect(generate(app.sources()).problems).toEqual([]);
  expect(app.compile('--outDir', 'out')).toBe('');
  const { infoSchema, joinedSchema } = app.load('out/a.schema.js');
  for (const schema of [infoSchema, joinedSchema]) {
    expect(schema.parse({ name: 'a', 'x-a': 1 })).toEqual({ name: 'a', 'x-a': 1 });
    expect(schema.is({ name: 'a', 'x-a': 'b' })).toBe(false);
  }
});
