import { expect, test } from 'vitest';
import { generate } from '../index.js';
import { workspace } from '../testing/workspace.js';

test('a class that extends a collection is generated, with a warning that its entries are lost', () => {
  const app = workspace({
    'a.ts': `/** @schema */ export class M extends Map<string, number> {}
    /** @schema */ export class S extends Set<string> {}
    /** @schema @unknownKeys strip */ export class A extends Array<string> { constructor() { super(); } }
    export class Deeper extends M {}
    /** @schema */ export class Holder { map = new Map<string, number>(); a?: Deeper; b?: Deeper }
    /** @schema */ export class Made extends Set<string> {
      items: string[] = [];
      /** @factory */ static of(items: string[]): Made { return Object.assign(new Made(items), { items }); }
    }`,
  });
  const { problems, warnings, outputs } = generate(app.sources());
  expect(problems).toEqual([]);
  expect(outputs).toMatchObject([{ status: 'written' }]);
  expect(warnings.map(({ line, message }) => `${line} ${message.split(',')[0]}`)).toEqual([
    '1 M extends Map',
    '2 S extends Set',
    '3 A extends Array',
    '4 Deeper extends Map',
  ]);
  expect(warnings[0]).toMatchObject({ file: app.path('a.ts'), message: expect.stringContaining('@use') });
});
