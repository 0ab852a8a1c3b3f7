import { execFileSync, execSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import * as esbuild from 'esbuild';
import { rollup } from 'rollup';
import * as vite from 'vite';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { SIGN_UP } from '../testing/sign-up.js';
import { KIT, project } from '../testing/source.js';

// A plugin starts a thread from its own file, so these tests use the built package.
const plugin = (name) => createRequire(import.meta.url)(`@kit/compiler/${name}`)({ include: 'schemas/*.js' });
const external = /^@kit\//;

// webpack is too large for the workspace, which every clone installs.
const apart = mkdtempSync(join(tmpdir(), 'kit-'));
execSync('npm install --prefix . --no-audit --no-fund webpack@5', { cwd: apart, stdio: 'ignore' });
const webpack = createRequire(join(apart, 'index.js'))('webpack');
afterAll(() => rmSync(apart, { recursive: true }));

/** Each bundles `main.js` into `out/main.mjs`, with a source map, leaves Kit outside, and gives the warnings. */
const BUNDLERS = {
  async vite({ cwd, path }) {
    const warnings = [];
    const rollupOptions = { external, onwarn: ({ message }) => warnings.push(message) };
    const lib = { entry: path('main.js'), formats: ['es'], fileName: () => 'main.mjs' };
    const build = { lib, outDir: 'out', sourcemap: true, minify: false, rollupOptions };
    await vite.build({ root: cwd, configFile: false, logLevel: 'silent', plugins: [plugin('vite')], build });
    return warnings;
  },
  async rollup({ path }) {
    const warnings = [];
    const plugins = [createRequire(import.meta.url)('@kit/compiler/rollup')({ include: /kit-\w+\/schemas\/\w+\.js$/ })];
    const built = await rollup({
      input: path('main.js'),
      external,
      plugins,
      onwarn: ({ message }) => warnings.push(message),
    });
    await built.write({ file: path('out/main.mjs'), sourcemap: true, inlineDynamicImports: true });
    return warnings;
  },
  async esbuild({ cwd }, more = { external: ['@kit/*'] }) {
    const options = { bundle: true, format: 'esm', outfile: 'out/main.mjs', sourcemap: true, logLevel: 'silent' };
    const plugins = [plugin('esbuild')];
    const { warnings } = await esbuild.build({
      ...options,
      ...more,
      absWorkingDir: cwd,
      entryPoints: ['main.js'],
      plugins,
    });
    return warnings.map(({ text }) => text);
  },
  async webpack({ cwd, path }) {
    const compiler = webpack({
      ...{ context: cwd, entry: './main.js', mode: 'production', devtool: 'source-map', plugins: [plugin('webpack')] },
      ...{ optimization: { minimize: false }, experiments: { outputModule: true }, externals: [external] },
      output: { path: path('out'), filename: 'main.mjs', module: true },
    });
    const stats = await new Promise((resolve, reject) =>
      compiler.run((error, done) => (error ? reject(error) : resolve(done))),
    );
    if (stats.hasErrors()) throw new Error(stats.toJson().errors[0].message);
    return stats.toJson().warnings.map(({ message }) => message);
  },
};

const FILES = {
  'package.json': { type: 'module' },
  'rules.js': 'export const isOdd = (n) => n % 2 === 1;',
  'schemas/user.js': `${KIT}import { isOdd } from '../rules.js';
    export const LIMIT = 3, unused = { name: k.string() }, Unused = k.date().min(new Date(), 'Dropped');
    export const shout = (text) => text.toUpperCase();
    export const User = k.object({ name: k.string().max(LIMIT), age: k.integer().refine((age) => {
      if (age < 0) throw new Error('negative');
      return isOdd(age);
    }) });`,
  'schemas/order.js': `${KIT}import { User } from './user.js';
    export const Order = k.object({ by: User.pick(['name']), id: k.union([k.integer(), k.string().uuid()]) });`,
  'index.js': "export * from './schemas/user.js'; export * as orders from './schemas/order.js'; export default 1;",
};

const run = ({ path }) => {
  const words = ['--disallow-code-generation-from-strings', path('out/main.mjs')];
  return JSON.parse(execFileSync(process.execPath, words, { encoding: 'utf8' }));
};

describe.each(Object.keys(BUNDLERS))('%s', (name) => {
  test('schemas are compiled in place, with one set of helpers, their other exports and a source map', async () => {
    const folder = project({
      ...FILES,
      'main.js': `import { User, LIMIT, shout, orders } from './index.js';
        console.log(JSON.stringify([User.is({ name: 'a', age: 2 }), orders.Order.validate({ by: {}, id: 1 }).issues[0].path, shout('a'), LIMIT]));`,
    });
    expect((await BUNDLERS[name](folder)).join()).not.toContain('gets the source');
    expect(run(folder)).toEqual([false, ['by', 'name'], 'A', 3]);
    const text = folder.read('out/main.mjs');
    expect([text.includes('Dropped'), text.match(/Nested too deeply", \{\}/g).length]).toEqual([false, 1]);
    const lines = text.slice(0, text.search(/new Error\(["']negative/)).split('\n');
    const place = { line: lines.length, column: lines.at(-1).length };
    const found = originalPositionFor(new TraceMap(folder.read('out/main.mjs.map')), place);
    expect(found).toMatchObject({ source: expect.stringMatching(/schemas\/user\.js$/), line: 6, column: 25 });
  });

  test('a module that may build on a schema gets its source, also through others', async () => {
    const folder = project({
      ...FILES,
      'default.js': "import { User } from './schemas/user.js'\nexport default User // with no semicolon",
      'other.js': "import User from './default.js'; User.partial();",
      'direct.js':
        "import './other.js'; import { User } from './schemas/user.js'; const loosen = (schema) => schema.partial(); export default loosen(User);",
      'barrel.js': `import one, { orders, LIMIT } from './index.js'; export default orders.Order.omit(['by']).default({ id: one + LIMIT });`,
      'main.js': `import A from './direct.js'; import B from './barrel.js'; import { User } from './index.js';
        console.log(JSON.stringify([A.is({}), B.parse(undefined), User['~standard'].compiled]));`,
    });
    expect((await BUNDLERS[name](folder)).join()).toContain('direct.js may build on User, so it gets the source');
    expect(run(folder)).toEqual([true, { id: 4 }, ['name', 'age']]);
  });

  test('state and the environment stay in the source, and side effects happen once', async () => {
    vi.stubEnv('TOKEN', 'hunter2');
    onTestFinished(() => void vi.unstubAllEnvs());
    const folder = project({
      ...FILES,
      'schemas/live.js': `${KIT}export let calls = 0;
        globalThis.loads = (globalThis.loads ?? 0) + 1;
        export const Counted = k.string().refine(() => ++calls > 0), Token = k.literal(process.env.TOKEN), Name = k.string();`,
      'main.js': `import { calls, Counted, Token, Name } from './schemas/live.js';
        console.log(JSON.stringify([Counted.is(''), calls, Token.is('later'), Name.is(''), globalThis.loads]));`,
    });
    expect((await BUNDLERS[name](folder)).join()).toContain('Token needs its source: it was made from the environment');
    vi.stubEnv('TOKEN', 'later');
    expect([run(folder), folder.read('out/main.mjs').includes('hunter2')]).toEqual([[true, 1, true, true, 1], false]);
  });

  test('a module that does not load fails the build', async () => {
    const folder = project({
      'schemas/a.js': 'throw new Error("No database");',
      'main.js': "import './schemas/a.js';",
    });
    await expect(BUNDLERS[name](folder)).rejects.toThrow(/a\.js could not be compiled: No database/);
  });
});

test('`include` is required', () => {
  expect(() => createRequire(import.meta.url)('@kit/compiler/vite')({})).toThrow('needs the modules to compile');
});

test("Vite's dev server compiles again after an edit of a schema, or of what it imports", async () => {
  const { cwd, path, write } = project({
    'limits.json': { least: 13 },
    'schemas/age.js': `${KIT}import limits from '../limits.json'; export const Age = k.integer().min(limits.least);`,
  });
  const options = {
    root: cwd,
    configFile: false,
    logLevel: 'silent',
    cacheDir: path('cache'),
    plugins: [plugin('vite')],
  };
  const server = await vite.createServer({
    ...options,
    server: { middlewareMode: true, ws: false },
    optimizeDeps: { noDiscovery: true },
  });
  onTestFinished(() => server.close());
  const served = async () => (await server.transformRequest('/schemas/age.js')).code;
  expect(await served()).toContain('at least 13');
  const edit = (name, content, expected) =>
    vi.waitFor(async () => (write(name, content), expect(await served()).toContain(expected)), {
      timeout: 60_000,
      interval: 500,
    });
  await edit('limits.json', { least: 18 }, 'at least 18');
  await edit('schemas/age.js', `${KIT}export const Age = k.integer().max(9);`, 'at most 9');
});

test.each(Object.keys(SIGN_UP))('the sign-up form of %s takes at most 4,500 bytes', async (flavour) => {
  const folder = project({ 'schemas/form.js': SIGN_UP[flavour], 'main.js': "export * from './schemas/form.js';" });
  await BUNDLERS.esbuild(folder, { minify: true, sourcemap: false });
  expect(gzipSync(readFileSync(folder.path('out/main.mjs')), { level: 9 }).length).toBeLessThanOrEqual(4500);
});
