import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test, vi } from 'vitest';
import { folder } from '../testing/folder.js';

const IMPORT = "import * as k from '@kit/fluent';\n";
const USER = `${IMPORT}export const User = k.object({ name: k.string().min(1), age: k.string().toInt().optional() });
export type User = k.Infer<typeof User>;
export type Id = string;\n`;
const EVEN = 'let calls = 0;\nexport const Even = k.integer().refine((value) => ++calls > 0 && value % 2 === 0);\n';
const MORE = `export const LEAST = 2;\nexport enum Colour { Red }
export const Long = k.string().refine((text: string): boolean => text.length >= LEAST);\n`;

const node = (cwd, ...words) => execFileSync(process.execPath, words, { cwd, encoding: 'utf8' });
const barred = (cwd, file) => JSON.parse(node(cwd, '--disallow-code-generation-from-strings', file));

test('the output has the types of the source, in a strict project', () => {
  const { kit, read, cwd } = folder({
    'package.json': { type: 'module' },
    'alone.ts': USER + MORE,
    'mixed.ts': USER + EVEN,
    'pet.schema.json': { required: ['name'] },
    'main.ts': `import type { Infer, InferInput, Schema } from '@kit/core';
      ${IMPORT}import { Colour, LEAST, Long, User, type Id } from './alone.compiled.js';
      import { Even } from './mixed.compiled.js';
      import Pet from './pet.schema.compiled.js';
      type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
      export const same: [Same<Infer<typeof User>, User>, Same<InferInput<typeof Even>, number>, Same<Id, string>] = [true, true, true];
      export const schema: Schema<number> = Even;
      export const age: number | undefined = k.array(User).parse([{ name: 'a', age: '7' }])[0]?.age;
      export const others: [2, Colour] = [LEAST, Colour.Red];
      // @ts-expect-error a compiled schema is finished
      export const longer = User.extend;
      console.log(JSON.stringify([age, Even.is(3), Pet.is({}), Long.is('a'), others]));`,
    'tsconfig.json': {
      compilerOptions: {
        ...{ strict: true, noUnusedLocals: true, verbatimModuleSyntax: true, declaration: true, skipLibCheck: true },
        ...{ module: 'nodenext', target: 'es2022', types: [] },
      },
    },
  });
  expect(kit('compile alone.ts mixed.ts pet.schema.json').stdout.split('\n')).toEqual([
    ...['Wrote alone.compiled.ts', '  Long, User stand alone', 'Wrote mixed.compiled.ts', '  User stands alone'],
    '  Even needs mixed.ts: it holds a function that uses calls, which may change',
    ...['Wrote pet.schema.compiled.ts', '  default stands alone', ''],
  ]);
  node(cwd, createRequire(import.meta.url).resolve('typescript/bin/tsc'));
  expect(read('alone.compiled.js')).not.toMatch(/^(?:import|export .* from) /m);
  expect(barred(cwd, 'main.js')).toEqual([7, false, false, false, [2, 0]]);
});

test('JavaScript gives JavaScript, in its own module format', () => {
  const { kit, cwd } = folder({
    'a.mjs': `${IMPORT}export default k.enum(['a']);\n${EVEN}`,
    'b.js': `const k = require('@kit/fluent');\nexports.Pair = k.union([k.tuple([k.string()]), k.lazy(() => exports.Pair.array())]);`,
    'main.mjs': `import A, { Even } from './a.compiled.mjs';
      import { Pair } from './b.compiled.js';
      console.log(JSON.stringify([A.is('a'), Even.is(3), Pair.validate([[1]]).ok, Pair.is([['a']])]));`,
  });
  expect(kit('compile a.mjs b.js').stdout).toContain('Pair stands alone');
  expect(barred(cwd, 'main.mjs')).toEqual([true, false, false, true]);
});

test('every schema in `module.exports` is compiled, and a default export that only holds schemas is refused', () => {
  const both = '{ A: k.string(), B: k.string().transform((text) => `${text}!`) }';
  const { kit, cwd } = folder({
    'a.cjs': `const k = require('@kit/fluent');\nmodule.exports = ${both};`,
    'b.mjs': `${IMPORT}export default ${both};`,
    'c.js': `${IMPORT}/** Commented. */ ${EVEN}`,
    'package.json': { type: 'module' },
    'main.mjs': `import { A, B } from './a.compiled.cjs';
      import { Even } from './c.compiled.js';
      console.log(JSON.stringify([A.is(1), B.parse('a'), Even.is(2)]));`,
  });
  expect(kit('compile a.cjs c.js').status).toBe(0);
  expect(barred(cwd, 'main.mjs')).toEqual([false, 'a!', true]);
  expect(kit('compile b.mjs')).toMatchObject({ status: 2, stderr: expect.stringContaining('export each by name') });
});

test('--check tells stale output and changes nothing; a glob passes over outputs and modules without schemas', () => {
  const { kit, read, write } = folder({ 'a.ts': USER, 'other.ts': 'export const one = 1;' });
  expect(kit('compile *.ts').status).toBe(0);
  const before = read('a.compiled.ts');
  expect(kit('compile *.ts --check')).toMatchObject({ status: 0, stdout: '1 file is up to date\n' });
  write('a.ts', USER.replace('min(1)', 'min(2)'));
  expect(kit('compile *.ts --check')).toMatchObject({ status: 1, stdout: 'Out of date: a.compiled.ts\n' });
  expect(read('a.compiled.ts')).toBe(before);
});

test('after any error, nothing is written', () => {
  const { kit, read, path } = folder({
    'good.ts': USER,
    'good.json': {},
    'mine.ts': USER,
    'mine.compiled.ts': '// Mine',
    'broken.ts': 'throw new Error("No database");',
    'empty.ts': '',
  });
  const { status, stderr } = kit('compile good.ts good.json mine.ts broken.ts empty.ts missing.ts');
  expect([status, ...stderr.split('\n')]).toEqual([
    2,
    'kit: good.ts and good.json would both be compiled to good.compiled.ts',
    'kit: mine.compiled.ts was not written by kit compile, so it is not replaced',
    'kit: broken.ts could not be loaded: No database',
    'kit: empty.ts exports no schema',
    'kit: The schema file missing.ts does not exist',
    '',
  ]);
  expect([existsSync(path('good.compiled.ts')), read('mine.compiled.ts')]).toEqual([false, '// Mine']);
});

test('parts of a document are exported by name', () => {
  const schemas = { Pet: { type: 'string', nullable: true }, Tag: { type: 'integer' } };
  const { kit } = folder({ 'api.json': { openapi: '3.0.0', components: { schemas } } });
  const { stdout } = kit('compile api.json#/components/schemas/Pet api.json#/components/schemas/Tag');
  expect(stdout).toBe('Wrote api.compiled.ts\n  Pet, Tag stand alone\n');
});

test('no value of the environment is written, and the command says why', () => {
  const { kit, read } = folder({ 'a.ts': `${IMPORT}export const Token = k.literal(process.env.TOKEN);` });
  const { stdout } = kit('compile a.ts', { env: { TOKEN: 'hunter2' } });
  expect(stdout).toContain('Token needs a.ts: it was made from the environment (process.env)');
  expect(read('a.compiled.ts')).not.toContain('hunter2');
  expect(kit('compile a.ts --check').status).toBe(0);
});

test('a module that only the usual loader can run is linked to, and the command says why', () => {
  const { kit, read } = folder({
    'a.ts': `${IMPORT}import { token } from './b.js?v=1';\nexport const Token = k.literal(token);`,
    'b.js': 'export const token = process.env.TOKEN;',
  });
  const { stdout } = kit('compile a.ts', { env: { TOKEN: 'hunter2' } });
  expect(stdout).toMatch(/Token needs a\.ts: .* cannot follow \(Cannot find module '\.\/b\.js\?v=1'/);
  expect(read('a.compiled.ts')).not.toContain('hunter2');
});

test.each([
  ['bundler', '"./a"'],
  ['nodenext', '"./a.js"'],
])('with the module resolution %s, the source is imported as %s', (moduleResolution, specifier) => {
  const { kit, read } = folder({ 'a.ts': IMPORT + EVEN, 'tsconfig.json': { compilerOptions: { moduleResolution } } });
  kit('compile a.ts');
  expect(read('a.compiled.ts')).toContain(`import * as source from ${specifier};`);
});

test("the folder's name does not change the output", () => {
  const names = ['plain', 'c#', '100%', 'a%20b'];
  const files = names.flatMap((name) => [
    [`${name}/a.ts`, `${USER}${MORE}import { odd } from './b.js';\nexport const Odd = k.integer().refine(odd);`],
    [`${name}/b.ts`, 'export const odd = (n: number) => n % 2 === 1;'],
  ]);
  const { kit, read } = folder(Object.fromEntries(files));
  expect(kit(['compile', ...names.map((name) => `${name}/a.ts`)]).stdout).not.toContain('needs');
  expect(new Set(names.map((name) => read(`${name}/a.compiled.ts`))).size).toBe(1);
});

test('--watch follows what a module imports', async () => {
  const { start, read, write } = folder({
    'a.mjs': `${IMPORT}import { least } from './limits.mjs';\nexport const Age = k.integer().min(least);`,
    'limits.mjs': "import data from './data.json' with { type: 'json' };\nexport const least = data.least;",
    'data.json': { least: 13 },
  });
  let printed = '';
  start('compile a.mjs --watch').stdout.on('data', (chunk) => (printed += chunk));
  await vi.waitFor(() => expect(printed).toContain('Watching'), 60_000);
  write('data.json', { least: 16 });
  await vi.waitFor(() => expect(read('a.compiled.mjs')).toContain('at least 16'), 60_000);
  write('limits.mjs', 'export const least = 18;');
  await vi.waitFor(() => expect(read('a.compiled.mjs')).toContain('at least 18'), 60_000);
});
