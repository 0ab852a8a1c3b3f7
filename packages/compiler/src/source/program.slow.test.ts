import { expect, test } from 'vitest';
import { compileProject, KIT } from '../testing/source.js';

const S = 'export const S = k.string().min(least);';
const LEGACY = 'let least; const note = (_, key) => void (least = key.trim().length); class A { @note ab = 1; }';
const FILES = {
  'name.ts': `${KIT}export const Name = k.string();`,
  'one.ts': "import { Name } from './name'; export const One = Name.min(1);",
  'two.ts': "import { Name } from './name'; export const Two = Name.min(2);",
  'mixed.js': "import 'node:os'; exports.least = 2;",
  'node_modules/react/jsx-runtime.js': 'exports.jsx = () => null;',
  'types.ts': 'export type Id = string;',
};

test.each([
  ['experimental decorators without a tsconfig', 'schemas.ts', `${LEGACY} ${S}`],
  ['experimental decorators in JavaScript', 'schemas.js', `${LEGACY} ${S}`],
  ['a decorated parameter', 'schemas.ts', `const least = 2, note = () => {}; class A { constructor(@note a) {} } ${S}`],
  [
    'a standard decorator',
    'schemas.ts',
    `let least; const note = (_, { name }) => void (least = name.length); class A { @note accessor ab = 1; } ${S}`,
  ],
  ['JSX in a .js file', 'schemas.js', `const least = 2, View = () => <b />; ${S}`],
  ['`import` beside `exports`', 'schemas.ts', `import { least } from './mixed.js'; ${S}`],
  ['import.meta.resolve', 'schemas.ts', `const least = 2, url = import.meta.resolve('./one.ts'); ${S}`],
  [
    'two imports at once',
    'schemas.ts',
    "const [, { Two }] = await Promise.all([import('./one'), import('./two')]); export const S = Two;",
  ],
])('a module with %s is compiled', async (_, entry, code) => {
  const files = Object.entries({ ...FILES, [entry]: KIT + code }).map(([name, text]) => [`src/${name}`, text]);
  const { linked, load } = await compileProject(Object.fromEntries(files), `src/${entry}`);
  expect(linked).toEqual({});
  expect(['a', 'ab'].map((await load()).compiled.S.is)).toEqual([false, true]);
});

test('a type that is passed on does not become a value', async () => {
  const code = `${KIT}export { Id } from './types'; export const S = k.string(), NONE = undefined;`;
  const { load } = await compileProject({ 'types.ts': FILES['types.ts'], 'schemas.ts': code });
  expect(Object.keys((await load()).compiled).sort()).toEqual(['NONE', 'S']);
});

test('line ends do not change the output', async () => {
  const code = `${KIT}export const ROLES = [\n  'a',\n  'b',\n] as const;
    export const S = k.string().refine((text) => {\n/*! a\nb */\nreturn ROLES.includes(text) || text === \`a\nb\`;\n});`;
  const [lf, crlf] = await Promise.all(
    ['\n', '\r\n'].map((end) => compileProject({ 'schemas.ts': code.replaceAll('\n', end) })),
  );
  expect([crlf.linked, crlf.text]).toEqual([{}, lf.text]);
});
