import { expect, test } from 'vitest';
import { loadSchema, parseReference } from '../index.js';
import { enter } from '../testing/folder.js';

/** The source of a schema that gives the value of an expression. */
const giving = (value) => `({ '~standard': { version: 1, vendor: 'test', validate: () => ({ value: ${value} }) } })`;
const valueOf = async (reference, options?) =>
  (await loadSchema(parseReference(reference), options))['~standard'].validate(0).value;

const COMPILED = `Object.defineProperty(exports, '__esModule', { value: true });`;
const SOLUTION = { files: [], references: [{ path: './none' }, { path: './tools' }, { path: './tsconfig.app.json' }] };

test.each([
  [
    'a CommonJS package that is loaded already',
    'm.ts',
    {
      'm.ts': `import './first'; import env from 'env'; export default ${giving('env.value')};`,
      'first.ts': `import 'env';`,
      'node_modules/env/index.js': `module.exports = { value: 'ok' };`,
    },
  ],
  ["tsc's default export", 'm.js', { 'm.js': `${COMPILED} exports.default = ${giving("'ok'")};` }],
  [
    "tsc's default export beside another",
    'm.cjs',
    { 'm.cjs': `${COMPILED} exports.a = ${giving(1)}; exports.default = ${giving("'ok'")};` },
  ],
  ['exports that only running shows', 'm.cjs#a', { 'm.cjs': `Object.assign(exports, { a: ${giving("'ok'")} });` }],
  [
    'an export that Node misses, beside one that it finds',
    'm.cjs#b',
    {
      'm.cjs': `const a = ${giving(1)}, of = (schema) => schema; module.exports = { a: of(a), b: ${giving("'ok'")} };`,
    },
  ],
  ['module.exports', 'm.cjs', { 'm.cjs': `module.exports = ${giving("'ok'")};` }],
  [
    'JSX beside a type assertion',
    'm.tsx',
    {
      'm.tsx': `import { a } from './a'; import './b'; const View = <T,>() => <><b /></>; export default ${giving('a')};`,
      'a.ts': `export const a = <string>'ok';`,
      'b.jsx': 'export const View = () => <b />;',
    },
  ],
  [
    "the tsconfig's JSX runtime",
    'm.tsx',
    {
      'tsconfig.json': { compilerOptions: { jsx: 'react-jsx', jsxImportSource: 'ui' } },
      'node_modules/ui/jsx-runtime.js': 'exports.jsx = (tag) => tag;',
      'm.tsx': `export default ${giving('<ok />')};`,
    },
  ],
  [
    "the tsconfig's JSX factory",
    'm.tsx',
    {
      'tsconfig.json': { compilerOptions: { jsx: 'react', jsxFactory: 'h' } },
      'm.tsx': `const h = (tag: string) => tag; export default ${giving('<ok />')};`,
    },
  ],
  [
    'the paths of the referenced tsconfig that includes it',
    'src/m.ts',
    {
      'tsconfig.json': SOLUTION,
      'tools/tsconfig.json': { compilerOptions: { paths: { '@/*': ['./*'] } } },
      'tools/a.ts': `export const a = 'wrong';`,
      'tsconfig.app.json': { include: ['src'], compilerOptions: { paths: { '@/*': ['./gone/*', './src/*'] } } },
      'src/m.ts': `import { a } from '@/a.js'; export default ${giving('a')};`,
      'src/a.ts': `export * from '@/lib';`,
      'src/lib/index.ts': `export const { a } = await import('@/b');`,
      'src/b.ts': `export const a = 'ok';`,
    },
  ],
  [
    'an instance beside its class',
    'm.ts',
    {
      'm.ts': `export class A { get '~standard'() { return ${giving("'ok'")}['~standard']; } } export const a = new A();`,
    },
  ],
  [
    'a class whose static options its instances lack',
    'm.ts',
    {
      'm.ts': `export class A {
        static options = { unknownKeys: 'strict' };
        static '~standard' = ${giving("'ok'")}['~standard'];
        get '~standard'() { return ${giving("'lax'")}['~standard']; }
      }`,
    },
  ],
])('a module loads with %s', async (_, reference, files) => {
  enter(files);
  expect(await valueOf(reference)).toBe('ok');
});

test.each([
  ['m.ts', 'm.ts exports several schemas: choose one of #a, #b'],
  ['m.ts#c', 'm.ts exports no schema named c: choose one of #a, #b'],
  ['none.ts', 'The schema file none.ts does not exist'],
  ['empty.ts', 'empty.ts exports no schema'],
  ['broken.ts', 'broken.ts could not be loaded'],
])('%s is refused', async (reference, message) => {
  enter({
    'm.ts': `export const a = ${giving(1)}, b = ${giving(2)}, c = 3;`,
    'empty.ts': 'const a: Record<string, unknown> = {}; a.default = { default: a }; export default a;',
    'broken.ts': 'export const = 1',
  });
  await expect(valueOf(reference)).rejects.toThrow(message);
});

test('a module with several schemas runs once', async () => {
  enter({ 'm.ts': `const run = {}; export const a = ${giving('run')}, b = ${giving('run')};` });
  const modules = new Map();
  expect(await valueOf('m.ts#a', { modules })).toBe(await valueOf('m.ts#b', { modules }));
});
