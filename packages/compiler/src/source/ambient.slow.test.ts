import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { compileProject, KIT } from '../testing/source.js';

beforeEach(() => void vi.stubEnv('TOKEN', 'hunter2'));
afterEach(() => void vi.unstubAllEnvs());

const CLEAN = 'export const Clean = k.string().min(3);';
const FILES = {
  'config.ts':
    "export const config = { token: process.env.TOKEN };\nexport const LEAST = 2;\nexport const list = ['a'];",
  'index.ts': "export * from './config';",
  'common.cjs': 'exports.token = process.env.TOKEN;',
  'pkg/node_modules/ids/index.js': 'exports.token = process.env.TOKEN;',
  'pkg/node_modules/colours/index.js': "exports.names = ['red'];",
  'pkg/node_modules/store/index.js':
    'let kept; exports.set = (v) => (kept = v); exports.get = () => kept; exports.pair = () => { let v; return [() => v, (x) => (v = x)]; };',
  'pkg/store.ts': "export * from 'store';",
  'pkg/index.ts': "export { token } from 'ids'; export { names } from 'colours';",
  'assigned.cjs': 'Object.assign(module.exports, { token: process.env.TOKEN });',
  'pushed.cjs': "exports.list = ['a']; exports.list.push(process.env.TOKEN);",
  'settings.json': { token: 'a', list: ['a'] },
  'override.ts': "import settings from './settings.json'; Object.assign(settings, { token: process.env.TOKEN });",
  'limits.json': { least: 2 },
};

test.each([
  'export const S = k.literal(process.env.TOKEN);',
  'export const S = k.string().default(process.env.TOKEN).refine(() => true);',
  'export const S = k.object({ a: k.string().default(process.env.UNSET) });',
  'export const S = k.string().default(import.meta.env.TOKEN);',
  "export const S = k.string().default(globalThis['process'].env.TOKEN);",
  "export const S = process.env.TOKEN === 'x' ? k.string() : k.number();",
  'const { TOKEN } = process.env; export const S = k.string().min(1, `Not ${TOKEN}`);',
  "import { env } from 'node:process'; export const S = k.literal(env.TOKEN);",
  "import { config } from './index'; export const S = k.literal(config.token);",
  "import * as all from './config'; export const S = k.literal(all.config.token);",
  "import { token } from './common.cjs'; export const S = k.literal(token);",
  "import { token } from './pkg'; export const S = k.literal(token);",
  "const { config } = await import('./config'); export const S = k.literal(config.token);",
  'const read = (name) => process.env[name]; export const S = k.literal(read("TOKEN"));',
  'export const S = k.lazy(() => k.literal(process.env.TOKEN));',
  'export const S = k.object({ get a() { return k.literal(process.env.TOKEN); } });',
  "const all = ['a']; all.push(process.env.TOKEN); export const S = k.enum(all);",
  "const all = ['a'], same = all; same.push(process.env.TOKEN); export const S = k.enum(all);",
  "const all = ['a']; const add = (item) => all.push(item); add(process.env.TOKEN); export const S = k.enum(all);",
  "import { list } from './config'; list.push(process.env.TOKEN); export const S = k.enum(list);",
  "let token = 'a'; if (process.env.TOKEN) token = 'hunter2'; export const S = k.literal(token);",
  'const make = () => { let v; return [() => v, (x) => (v = x)]; }; const [get, set] = make(); set(process.env.TOKEN); export const S = k.literal(get());',
  'const env = k.object({ TOKEN: k.string() }).parse(process.env); export const S = k.literal(env.TOKEN);',
  'const Token = k.literal(process.env.TOKEN); export const S = k.string().refine((text) => Token.is(text));',
  'const token = process.env.TOKEN; export const S = k.string().refine((text) => text === token);',
  "import { Field, MapSchema } from '@kit/class'; export class S extends MapSchema { a = Field.string({ default: process.env.TOKEN }); }",
  "import './override'; import settings from './settings.json'; export const S = k.literal(settings.token);",
  "import all from './settings.json'; const { list } = all; list.push(process.env.TOKEN); export const S = k.enum(all.list);",
  "import { get, set } from './pkg/store'; set(process.env.TOKEN); export const S = k.literal(get());",
  "import { pair } from './pkg/store'; const [get, set] = pair(); set(process.env.TOKEN); export const S = k.literal(get());",
  "import { token } from './assigned.cjs'; export const S = k.literal(token);",
  "import { list } from './pushed.cjs'; export const S = k.enum(list);",
  'const hooks = []; let token; hooks.push((v) => (token = v)); hooks.forEach((hook) => hook(process.env.TOKEN)); export const S = k.literal(token);',
  'export const S = process.env.TOKEN;',
  'export const S = k.date().min(new Date());',
  'export const S = k.number().max(Date.now());',
  'export const S = k.number().default(Math.random());',
  'export const S = k.string().default(crypto.randomUUID());',
  "import { randomUUID } from 'node:crypto'; export const S = k.string().default(randomUUID());",
])('nothing is written or frozen of: %s', async (code) => {
  const { text, linked } = await compileProject({ ...FILES, 'schemas.ts': `${KIT}${code}\n${CLEAN}` });
  expect(Object.keys(linked)).toEqual(['S']);
  expect(linked.S).toMatch(/made from .*(?:the environment|the clock|a random source)/);
  expect(text).not.toContain('hunter2');
});

test.each([
  'export const S = k.date().default(() => new Date());',
  'export const S = k.number().default(Date.now);',
  "export const S = k.date().min(new Date('2020-01-01'));",
  "import { randomUUID } from 'node:crypto'; export const S = k.string().default(randomUUID);",
  'export const S = k.string().refine((text) => text === process.env.TOKEN);',
  "import { LEAST } from './index'; export const S = k.string().min(LEAST);",
  "import { names } from './pkg'; export const S = k.enum(names);",
  "import limits from './limits.json'; export const S = k.string().min(limits.least);",
  "import { readFileSync } from 'node:fs'; export const S = k.string().min(JSON.parse(readFileSync(new URL('limits.json', import.meta.url))).least);",
  'const text = (max) => k.string().max(max); text(process.env.TOKEN.length); export const S = text(5);',
  'export const S = k.object({ TOKEN: k.string() }); S.parse(process.env);',
])('it stands alone: %s', async (code) => {
  const { text, linked } = await compileProject({ ...FILES, 'schemas.ts': KIT + code });
  expect(linked).toEqual({});
  expect(text).not.toContain('hunter2');
});

test('an export follows the environment of the program that loads it', async () => {
  const { load } = await compileProject({ 'schemas.ts': `${KIT}export const S = k.literal(process.env.TOKEN);` });
  vi.stubEnv('TOKEN', 'later');
  expect(['hunter2', 'later'].map((await load()).compiled.S.is)).toEqual([false, true]);
});

test('the same holds for CommonJS', async () => {
  const code = "const k = require('@kit/fluent'); exports.S = k.literal(require('./common.cjs').token);";
  const { text, linked } = await compileProject({ ...FILES, 'schemas.cjs': code }, 'schemas.cjs');
  expect([linked.S, text.includes('hunter2')]).toEqual(['was made from the environment (process.env)', false]);
});

test('a cache that its module has used starts empty, and can be cleared', async () => {
  const { text, linked, load } = await compileProject({
    'schemas.ts': `${KIT}import { cached } from '@kit/core';
      export const S = cached(k.string().transform((text, { context }) => (context?.push(text), text)));
      S.parse(process.env.TOKEN);`,
  });
  expect([linked, text.includes('hunter2')]).toEqual([{}, false]);
  const [{ S }, context] = [(await load()).compiled, []];
  for (const text of ['a', 'a']) S.parse(text, { context });
  S.clear();
  S.parse('a', { context });
  expect(context).toEqual(['a', 'a']);
});
