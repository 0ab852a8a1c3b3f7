import { rmSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { folder } from '../testing/folder.js';

const POST = { properties: { title: { type: 'string' } }, required: ['title'] };

test('front matter is checked, by name or by flag', () => {
  const { kit } = folder({ 's.json': POST, 'a.md': '---\n\ntitle: 1\n---\n# Hi', 'b.MDX': '+++\ntitle = "b"\n+++\n' });
  expect(kit('check -s s.json a.md b.MDX').stdout).toMatch(/^a\.md:3:8 title: .*\n {2}3 \| title: 1\n[^]*1 of 2 files/);
  expect(kit('check -s s.json --input-format markdown -', { input: '# Hi' }).stdout).toMatch(/^<stdin>:1:1 title: Req/);
});

test('only --expand-env expands, and no format prints what it filled in', () => {
  const { kit } = folder({
    's.ts': `import * as k from '@kit/fluent';
      const KEY = k.string().refine((key, ctx) => ctx.addIssue({ message: 'Revoked: ' + key })).optional();
      export default k.object({ PORT: k.integer(), KEY });`,
    '.env': 'PORT=${BASE}0\n',
    'key.env': 'PORT=$SECRET\nKEY=${SECRET}\n',
  });
  const env = { BASE: '808', SECRET: 'swordfish' };
  expect(['', ' --expand-env'].map((flag) => kit(`check -s s.ts .env${flag}`, { env }).status)).toEqual([1, 0]);
  for (const format of ['pretty', 'json', 'github', 'sarif']) {
    const { stdout, stderr } = kit(`check -s s.ts --expand-env key.env -f ${format}`, { env });
    expect(stdout).toContain('Revoked: ***');
    expect(stdout + stderr).not.toContain('swordfish');
  }
});

/** Starts a watching command. `after` makes a change, and waits for a run that prints what is expected. */
function watching({ start }, args) {
  const child = start(`check --watch ${args}`.trim());
  const seen = { all: '', stdout: '' };
  child.stdout.on('data', (chunk) => (seen.stdout += chunk));
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (seen.all += chunk));
  const after = async (change, expected) => {
    seen.all = '';
    change();
    const printed = () => [expect(seen.all).toMatch(expected), expect(seen.all).toContain('Watching for changes')];
    await vi.waitFor(printed, { timeout: 30_000 });
  };
  return { after, seen };
}

test('--watch follows the project file, the data, the schema and what that imports', { timeout: 120_000 }, async () => {
  const scratch = folder({
    'kit.config.json': { schemas: { 'data/*.json': 'app.schema.ts' } },
    'app.schema.ts': `import * as k from '@kit/fluent'; import { most } from './limit.js'; export default k.number().max(most);`,
    'limit.ts': 'export const most = ;',
    'data/a.json': '2',
  });
  const { write, path } = scratch;
  const { after } = watching(scratch, '');
  await after(() => undefined, 'could not be loaded');
  await after(() => write('limit.ts', 'export const most = 5;'), '1 file is valid');
  await after(() => write('data/b.json', '7'), 'data/b.json:1:1');
  await after(() => write('limit.ts', 'export const most = 1;'), '2 issues');
  await after(() => rmSync(path('data/b.json')), '1 issue in 1 of 1 file');
  await after(() => write('kit.config.json', '{ "schemas": { "data/*": "later.json" } }'), 'does not exist');
  await after(() => write('later.json', '{}'), '1 file is valid');
});

test('--watch keeps standard output for the format, and refuses standard input', { timeout: 60_000 }, async () => {
  const scratch = folder({ 's.json': POST, 'a.md': '---\ntitle: a\n---\n' });
  const { after, seen } = watching(scratch, '-s s.json -f json a.md');
  await after(() => undefined, '[]');
  await after(() => scratch.write('s.json', '{}'), '[]');
  expect(seen.stdout).toBe('[]\n[]\n');
  expect(scratch.kit('check -w -s s.json -')).toMatchObject({ status: 2, stderr: expect.stringContaining('once') });
});
