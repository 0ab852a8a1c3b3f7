import { describe, expect, test, vi } from 'vitest';
import { fluent, project } from '../testing/project.js';

const good = { texts: { 'schema.ts': fluent('export const S = k.number();') } };
const eventually = (assertion) => vi.waitFor(assertion, { timeout: 60_000 });

describe('broken schema code is explained at its line, and the next edit recovers', () => {
  test.each([
    ['a syntax error', 'export const S = k.object({ a: ; });', /^Syntax error: Unexpected token/],
    ['a throw', 'throw new RangeError("no");', /^RangeError: no$/],
    ['a throw that is not an error', 'throw "up";', /^The schema threw 'up'$/],
    ['the same in a callback', 'export const S = k.number().refine(() => { throw 7; });', /^The schema threw 7$/],
    [
      'a file that is not there',
      '(await import("node:fs")).readFileSync("absent.txt");',
      /^absent.txt does not exist$/,
    ],
    ['a senseless schema', 'export const S = k.string().min(5).max(1);', /^SchemaError/],
    ['a missing import', 'import "./absent";', /Cannot find module '.\/absent'$/],
    ['a throw in a callback', 'export const S = k.number().refine((n: any) => n.a.b);', /^TypeError/],
    ['a throw in a timer', 'await new Promise(() => setTimeout(() => { throw new Error("late"); }));', /late/],
    ['endless recursion', 'const f = (): never => f(); f();', /^RangeError/],
    ['process.exit', 'process.exit(3);', /exit code 3/],
    // At full speed, on a busy machine, V8's own limit may strike before the watchdog has found the line.
    [
      'a full heap',
      'for (const all = []; ; ) all.push(Array.from({ length: 1e5 }, (_, at) => Math.sin(at)));',
      /over 128 MB/,
    ],
    ['memory off the heap', 'for (const all = []; ; ) all.push(Buffer.alloc(1e6, 1));', /over 128 MB/],
  ])('%s', async (_, code, message) => {
    const { check, path } = project({ 'schema.ts': fluent(code) }, { seconds: 60, megabytes: 128 });
    const { failure } = await check('1');
    expect(failure).toEqual({ message: expect.stringMatching(message), place: { file: path('schema.ts'), line: 2 } });
    expect((await check('1', good)).output).toBe('1');
  });

  test.each([
    ['an endless loop', 'while (true) {}', 2],
    ['an endless loop in a callback', 'export const S = k.number().refine(() => { for (;;); });', 2],
    ['a promise that never settles', 'await new Promise(() => {});', 2],
    ['the same in a callback', 'export const S = k.number().refineAsync(async () => await new Promise(() => {}));', 2],
  ])('%s', async (_, code, line) => {
    const limits = { seconds: 4, megabytes: 512 };
    const { check } = project({ 'schema.ts': fluent(code) }, limits);
    // On a busy machine, the first load would use up the time in which the watchdog must speak.
    await check('1', good);
    const { failure } = await check('1');
    expect([failure.message, failure.place?.line]).toEqual([expect.stringContaining('stopped after 4 s'), line]);
    limits.seconds = 60;
    expect((await check('1', good)).output).toBe('1');
  });

  test('a line is counted in the TypeScript, in whichever file it is', async () => {
    const other = 'interface A {\n  a: 1;\n}\n\ntype B = A;\nthrow new Error("here");';
    const { check, path } = project({ 'schema.ts': 'import "./a (1)/other.js";', 'a (1)/other.ts': other });
    expect((await check('1')).failure.place).toEqual({ file: path('a (1)/other.ts'), line: 6 });
  });

  test('a failure after the report follows it', async () => {
    const code = 'export const S = k.number().refine(() => !!setTimeout(() => process.exit(), 50));';
    const { output, updates } = await project({ 'schema.ts': fluent(code) }).check('1');
    expect(output).toBe('1');
    await eventually(() => expect(updates.at(-1).failure?.message).toContain('exit code'));
  });
});

test('a check that is stuck in an outdated schema is dropped, not waited out', async () => {
  const { check, runner, printed } = project({ 'schema.ts': 'console.log("in"); for (;;);' });
  const stuck = check('1');
  await eventually(() => expect(printed).toEqual(['in\n']));
  runner.outdate();
  expect(await stuck).toEqual({ answered: false, updates: [] });
  expect((await check('1', good)).output).toBe('1');
});

test('checks that overlap each get their own report', async () => {
  const { check } = project();
  const reports = await Promise.all(['1', '2', '3'].map((text) => check(text, good)));
  expect(reports.map(({ output }) => output)).toEqual(['1', '2', '3']);
});

test('a flood of output is cut short', async () => {
  const { check, printed } = project({ 'schema.ts': 'for (let i = 0; i < 999; i++) console.log("x".repeat(999));' });
  await check('1');
  await eventually(() => expect(printed.join('')).toContain('left out'));
  expect(printed.join('').length).toBeLessThan(21_000);
});
