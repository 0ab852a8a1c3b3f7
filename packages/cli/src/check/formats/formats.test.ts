import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fromJsonSchema } from '@kit/json-schema';
import { checkSource } from '@kit/project';
import { parseSource } from '@kit/source';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { github } from './github.js';
import { json } from './json.js';
import { pretty } from './pretty.js';
import { sarif } from './sarif.js';

afterEach(() => vi.unstubAllEnvs());

const NUMBERS = { additionalProperties: { items: { type: 'number' } } };
const ROUNDED = '{ "a": [9007199254740993] }';

async function output(format, text, { file = 'a.json', schema = NUMBERS } = {}) {
  const source = await parseSource(text, 'json');
  const { findings } = await checkSource(source, { format: 'json', schemasFor: () => [fromJsonSchema(schema)] });
  const reporter = format();
  const warnings = findings.filter(({ severity }) => severity).length;
  const totals = { issues: findings.length - warnings, warnings, checked: 1, invalid: 0, failed: false };
  return findings.map(reporter.batch({ file, source, secret: false, findings })).join('') + reporter.end(totals);
}

test.each([pretty, json, github, sarif])('%o cuts a long key above many issues', async (format) => {
  const text = await output(format, JSON.stringify({ ['k'.repeat(600_000)]: Array(1000).fill('x') }));
  expect(text.match(/Expected number/g)).toHaveLength(1000);
  expect(text.length).toBeLessThan(500_000);
});

test('json keeps every step of a path, and all of one that is not too long', async () => {
  const pathOf = async (key) => JSON.parse(await output(json, JSON.stringify({ [key]: ['x'] })))[0].path;
  expect(await pathOf('k'.repeat(1500))).toEqual(['k'.repeat(1500), 0]);
  expect(await pathOf('k'.repeat(2500))).toEqual([`${'k'.repeat(100)}…`, 0]);
});

test.each([
  [pretty, /a\.json:1:9\S* \S*warning[^]*1 file is valid\S*, with \S*1 warning/],
  [github, /^::warning file=a\.json,line=1,col=9,/],
  [sarif, /"ruleId":"lost_digits","ruleIndex":0,"level":"warning"/],
])('%o shows that digits were lost', async (format, expected) => {
  vi.stubEnv('GITHUB_WORKSPACE', undefined);
  expect(await output(format, ROUNDED)).toMatch(expected);
});

test('json lists no warning, so that a valid file gives an empty array', async () => {
  const written = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => written.mockRestore());
  expect(await output(json, ROUNDED)).toBe('[]\n');
  expect(written.mock.calls).toEqual([[expect.stringMatching(/^kit: a\.json:1:9: warning: .*\(lost_digits\)\n$/)]]);
});

test('annotations and SARIF name a file from the root of the workspace', async () => {
  const here = process.cwd().split(/[\\/]/).at(-1);
  vi.stubEnv('GITHUB_WORKSPACE', `${process.cwd()}/..`);
  expect(await output(github, '{"a":["x"]}', { file: './d/../a b.json' })).toBe(
    `::error file=${here}/a b.json,line=1,col=7,endColumn=10,title=invalid_type::${here}/a b.json:1:7 a[0]: Expected number, received string\n`,
  );
  expect(await output(sarif, ROUNDED, { file: './a #1.json' })).toContain(
    `"${encodeURIComponent(here)}/a%20%231.json"`,
  );
});

test.each(['{}', '{', ROUNDED, '{ "{0} [a](b)": ["x", null],\n"b": [[\n]] }'])(
  'the SARIF for %j fits its published schema',
  async (text) => {
    const path = createRequire(import.meta.url).resolve('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
    const published = fromJsonSchema(JSON.parse(readFileSync(path, 'utf8')), { assertFormats: true });
    for (const file of ['my é.json', '<stdin>', '/elsewhere/a.json']) {
      const log = JSON.parse(await output(sarif, text, { file }));
      const [{ results, tool }] = log.runs;
      expect(published.validate(log).issues).toBeUndefined();
      expect(results.length > 0).toBe(text !== '{}');
      for (const { ruleId, ruleIndex } of results) expect(tool.driver.rules[ruleIndex].id).toBe(ruleId);
      expect(published.is({ ...log, runs: [{ results }] })).toBe(false);
    }
  },
);

test('SARIF describes each rule, and doubles every brace of a message', async () => {
  const schema = { properties: { a: { pattern: '^b{2,}$' } } };
  const [{ results, tool }] = JSON.parse(await output(sarif, '{ "a": "x" }', { schema })).runs;
  expect(results[0].message.text).toContain('^b{{2,}}$');
  expect(tool.driver.rules[0].shortDescription).toEqual({ text: 'A text is not in the required format.' });
});
