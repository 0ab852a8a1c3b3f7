import { expect, test } from 'vitest';
import { generate } from './index.js';
import { workspace } from './testing/workspace.js';

const property = (text, before = '') => `${before}\n/** @schema */ export interface A {\n${text} }`;
const onLine3 = (text, before = '') => `${before}\n\n${text}`;

/** Each source has one mistake, on its third line. */
const CASES = [
  ['a function', property('run: () => void'), 'Cannot derive a schema for () => void'],
  ['a method', property('run(): void'), 'Cannot derive'],
  ['a promise', property('later: Promise<string>'), 'Promise<string>'],
  ['a symbol', property('id: symbol'), 'Cannot derive a schema for symbol'],
  ['a symbol key', property('[Symbol.iterator]: string'), 'A symbol cannot be a key'],
  ['a class object', property('type: typeof B', 'export class B {}'), 'typeof B'],
  ['items after a rest', property('list: [...string[], number]'), 'items after its rest'],
  ['a broken import', property('b: B[]', "import type { B } from './nowhere.js';"), 'Cannot resolve the type B'],
  ['a broken import in a union', property('b?: B | null', "import type { B } from './nowhere.js';"), 'Cannot resolve'],
  ['an unknown base', onLine3('/** @schema */ export interface A extends Nowhere {}'), 'Cannot resolve the base type'],
  [
    'an endless generic',
    onLine3('interface N<T> { a: N<T[]>; b: N<[T]> } /** @schema */ export type A = N<1>'),
    'without end',
  ],
  ['a circular alias', property('a: C<1>', 'type C<T> = T | C<T>;'), 'Cannot resolve'],
  ['a class that is a promise', onLine3('/** @schema */ export class A extends Promise<string> {}'), 'extends Promise'],
  ['an interface that is one', onLine3('/** @schema */ export interface A extends Promise<1> {}'), 'extends Promise'],
  ['a class that is an array', onLine3('/** @schema */ export class A extends Array<1> {}'), 'inherits from Array'],
  ['an array with more', property('list: string[] & { total: number }'), 'adds total to an array'],
  [
    'a brand without a name',
    property('ids: Set<number & { [id]: 1 }>', 'declare const id: unique symbol;'),
    'cannot write the brand',
  ],
  ['a limit that no tuple meets', property('/** @minItems 2 */ list: [string]'), 'No value can meet'],
  ['a computed enum', onLine3("/** @schema */ export enum A { X = 'a'.length }"), 'not constants'],
  ['a length on a number', property('/** @minLength 1 */ n: number'), '@minLength applies to string, not to number'],
  ['a length on a list', property('/** @minLength 1 */ n: string[]'), 'not to string[]'],
  ['a limit on an alias', property('/** @minimum 1 */ n: B', 'type B = string;'), '@minimum applies to number'],
  ['an option on a string', property('/** @unknownKeys strict */ n: string'), 'applies to an object'],
  ['a misspelt tag', property('/** @minlength 1 */ n: string'), 'Did you mean @minLength?'],
  ['a bad count', property('/** @minLength -1 */ n: string'), 'whole number'],
  ['a missing limit', property('/** @minimum */ n: number'), 'takes a number'],
  ['a step of zero', property('/** @multipleOf 0 */ n: number'), 'above 0'],
  ['a flag with a value', property('/** @integer 3 */ n: number'), 'takes no value'],
  ['opposite limits', property('/** @minimum 2 @exclusiveMaximum 2 */ n: number'), 'No value can meet'],
  ['an unknown format', property('/** @format constructor */ n: string'), 'takes one of: email'],
  ['a broken pattern', property('/** @pattern ( */ n: string'), '@pattern: Invalid regular expression'],
  ['a default of another type', property('/** @default "1" */ n: number'), 'does not fit'],
  ['a default below the limit', property('/** @minimum 1 @default 0 */ n: number'), 'does not fit'],
  ['a default that is no date', property('/** @default "2030-02-30" */ n: Date'), 'does not fit'],
  ['a default that is code', property('/** @default process.exit() */ n: number'), 'JSON value'],
  ['a default with more after it', property('/** @default 1); (2 */ n: number'), 'JSON value'],
  ['a default that is a constant', property('/** @default NAME */ n: string', "const NAME = 'a';"), 'JSON value'],
  ['a required property ignored', property('/** @ignore */ n: string'), 'the type requires'],
  ['a rest that is no record', property('/** @rest */ n: string'), '@rest belongs on a Record'],
  ['a hand-written schema that is missing', property('/** @use nowhere */ n: string'), 'exports or imports'],
  ['a module that is missing', property('/** @use ./nowhere.js#a */ n: string'), 'Cannot find the module'],
  ['an export that is missing', property('/** @use ./other.js#b */ n: string'), 'does not export b'],
  ['an inverse alone', property('/** @toData f */ n: string'), 'also has @use'],
  [
    'two keys alike',
    onLine3('/** @schema @keyCase snake_case */ export interface A { aB: 1; a_b: 2 }'),
    'both have the key',
  ],
  ['an unknown case', onLine3('/** @schema @keyCase loud */ export interface A { a: 1 }'), 'takes one of'],
  ['a key on a declaration', onLine3('/** @schema @key a */ export interface A { a: 1 }'), 'belongs on a property'],
  ['a private type', onLine3('/** @schema */ interface A { a: 1 }', 'export {};'), 'is not exported'],
  ['a generic type', onLine3('/** @schema */ export interface A<T> { a: T }'), 'is generic'],
  ['a marked constant', onLine3('/** @schema */ export const a = 1;'), '@schema belongs on'],
  ['a bad name', onLine3('/** @schema class */ export interface A { a: 1 }'), 'name of the constant'],
  [
    'one name twice',
    onLine3('/** @schema aSchema */ export type B = 2;', '/** @schema */ export type A = 1;'),
    'is taken',
  ],
  ['a private class', onLine3('class B {} /** @schema */ export interface A { b: B }'), 'export it'],
  ['a private constructor', onLine3('/** @schema */ export class A { private constructor() {} }'), '@factory'],
  [
    'a parameter without a property',
    onLine3('/** @schema */ export class A { constructor(n: number) {} }'),
    'parameter n',
  ],
  [
    'a parameter of another type',
    onLine3('/** @schema */ export class A { n = 1; constructor(n: string) {} }'),
    'does not take',
  ],
  [
    'an instance factory',
    onLine3('/** @schema */ export class A { /** @factory */ of() { return new A(); } }'),
    'static',
  ],
  [
    'an async factory',
    onLine3('/** @schema */ export class A { /** @factory */ static async of() { return new A(); } }'),
    'must return A',
  ],
  ['a loose class', onLine3('/** @schema @unknownKeys loose */ export class A {}'), '@rest'],
  ['an abstract class', onLine3('/** @schema */ export abstract class A {}'), '@discriminator'],
  ['no subclass', onLine3('/** @schema @discriminator t */ export abstract class A {}'), 'no concrete subclass'],
  [
    'one tag twice',
    onLine3('/** @schema @discriminator t */ export class A { t = 1 } export class B extends A {}'),
    'Two members',
  ],
  [
    'a union without its tag',
    onLine3('/** @schema @discriminator t */ export type A = { t: 1 } | { u: 2 };'),
    'literal t',
  ],
  [
    'a union with no way back',
    onLine3('/** @schema @keyCase snake_case */ export type A = { aB: string } | { aB: number };'),
    'told apart',
  ],
];

test.each(CASES)('%s', (_, source, message) => {
  const app = workspace({ 'a.ts': source, 'other.ts': 'export const a = 1;' });
  const before = app.list();
  const { problems, outputs } = generate([app.path('a.ts')]);
  expect(problems).toEqual([
    { file: app.path('a.ts'), line: 3, column: expect.any(Number), message: expect.stringContaining(message) },
  ]);
  expect([outputs, app.list()]).toEqual([[], before]);
});

test('one run reports every problem, each at its column', () => {
  const app = workspace({
    'a.ts': '/** @schema */\r\nexport interface A {\r\n  a: symbol;\r\n  /** @integer */\r\n  b: string;\r\n}',
  });
  expect(generate(app.sources()).problems).toMatchObject([
    { line: 3, column: 3 },
    { line: 4, column: 7 },
  ]);
});

test.each([
  ['a.ts', '/** @schema */\nexport interface A { a: }'],
  ['tsconfig.json', '{\n "compilerOptions": ] }'],
])('broken syntax in %s', (name, text) => {
  const app = workspace({ 'a.ts': '/** @schema */ export type A = 1;', [name]: text });
  expect(generate(app.sources()).problems[0]).toMatchObject({ file: app.path(name), line: 2 });
});
