import { expect, test } from 'vitest';
import { generate } from '../index.js';
import { workspace } from '../testing/workspace.js';

function withPackage(types, source) {
  return workspace({
    'node_modules/db/package.json': '{ "type": "module", "exports": "./index.js" }',
    'node_modules/db/index.d.ts': types,
    'a.ts': `import type * as db from 'db';\n${source}`,
  });
}

test("a package's tag that does not fit is a warning, and its other tags hold", () => {
  const app = withPackage(
    `export interface Row {
      /** @format int64 @minimum 1 */ a: number;
      /** @format phone @pattern ( @minLength 2 */ b: string;
      /** @ignore */ c: string;
      /** @Deprecated @examples none */ d: Size;
      /** @unknownKeys strict */ e: string;
    }
    /** @default medium @key size */ export type Size = number;`,
    '/** @schema */ export type A = db.Row;',
  );
  const { problems, warnings } = generate([app.path('a.ts')]);
  expect(problems).toEqual([]);
  expect(warnings.map(({ line }) => line)).toEqual([2, 3, 3, 4, 5, 5, 6, 8, 8]);
  expect(warnings[0]).toMatchObject({
    file: app.path('node_modules/db/index.d.ts'),
    message: "This package's tag is ignored: @format applies to string, not to number",
  });
  const { issues } = app.run('a.schema.ts').aSchema.validate({ a: 0, b: 'x', e: '' });
  expect(issues.map(({ path }) => path[0])).toEqual(['a', 'b', 'c', 'd']);
});

test.each([
  ['export interface Row { inner: Inner }\ninterface Inner { a(): void; b(): void }', 'db/index.d.ts:2'],
  ['export interface Row extends Nowhere {}', 'db/index.d.ts:1'],
  ['interface N<T> { a: N<T[]>; b: N<[T]> } export type Row = N<1>;', 'without end'],
])("what cannot be derived in a package is reported once, where the user's type names it %#", (types, message) => {
  const app = withPackage(types, '/** @schema */ export interface A {\nrow: db.Row }');
  expect(generate([app.path('a.ts')]).problems).toMatchObject([
    { file: app.path('a.ts'), line: 3, message: expect.stringContaining(message) },
  ]);
});

test("an alias of a package's generic type", () => {
  const app = withPackage(
    `export interface Page<T> { items: T[] } export type Box<T> = { item: T }; export type Maybe<T> = Box<T> | null;
    export type Numbers = Page<number>;`,
    `/** @schema */ export type A = db.Page<string>;
    /** @schema */ export type B = db.Box<A>;
    /** @schema */ export type C = db.Maybe<db.Numbers>;`,
  );
  generate([app.path('a.ts')]);
  const { bSchema, cSchema } = app.run('a.schema.ts');
  const input = { item: { items: ['a'] } };
  expect([bSchema.is(input), cSchema.is(input), cSchema.is(null)]).toEqual([true, false, true]);
});

test("a package's generic type is named once for each list of arguments, with their tags", () => {
  const app = withPackage(
    'export interface Page<T> { items: T[]; next?: Page<T> }',
    `/** @format email */ type Email = string;
    /** @schema */ export interface A { a: db.Page<string>; b: db.Page<Email>; c: db.Page<string> }`,
  );
  generate([app.path('a.ts')]);
  expect(app.read('a.schema.ts').match(/items: k\./g)).toHaveLength(2);
  const page = { items: ['x'], next: { items: ['y'] } };
  const { issues } = app.run('a.schema.ts').aSchema.validate({ a: page, b: page, c: page });
  expect(issues.map(({ path }) => path.join('.'))).toEqual(['b.items.0', 'b.next.items.0']);
});
