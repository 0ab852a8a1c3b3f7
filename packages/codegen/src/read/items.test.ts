import { expect, test } from 'vitest';
import { generate } from '../index.js';
import { workspace } from '../testing/workspace.js';

test("a comment on an item's type applies to the items", () => {
  const app = workspace({
    'a.ts': `interface Page<T> { rows: T[] }
    /** @schema */ export interface A {
      /** @minItems 1 */ generic: Array</** @minLength 2 */ string>;
      bracketed: (/** @minLength 3 */ string)[];
      bare: /** @minLength 4 */ string[];
      nested: Array</** @maxItems 5 */ string[]>;
      union: ReadonlyArray</**
        * @minimum 6
        */ number | null>;
      tuple: [/** @minimum 7 */ x: number, /** @minimum 8 */ number];
      record: Record<string, /** @minimum 9 */ number>;
      set: Set</** @format email */ string>;
      page: Page</** @integer */ number>;
      misfit: Array</** @minimum 1 */ string>;
    }`,
  });
  const { problems, warnings } = generate(app.sources());
  expect(problems).toEqual([]);
  expect(warnings).toMatchObject([{ line: 14, message: expect.stringContaining('@minimum applies to number') }]);
  expect(/k\.object\(\{\n(.*)\n\}\)/s.exec(app.read('a.schema.ts'))[1].split(/,?\n */)).toEqual([
    '  generic: k.array(k.string().min(2)).min(1)',
    'bracketed: k.array(k.string().min(3))',
    'bare: k.array(k.string().min(4))',
    'nested: k.array(k.array(k.string()).max(5))',
    'union: k.array(k.number().min(6).nullable()).readonly()',
    'tuple: k.tuple([k.number().min(7), k.number().min(8)])',
    'record: k.record(k.string(), k.number().min(9))',
    'set: k.set(k.string().email())',
    'page: k.object({ rows: k.array(k.integer()) })',
    'misfit: k.array(k.string()),',
  ]);
});
