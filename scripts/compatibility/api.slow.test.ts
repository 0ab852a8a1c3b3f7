// Nothing in the API reports of a release has gone. The libraries are read from source, and the command as it is built.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { programOf } from '../testing/program.js';
import { entryOf, helpOf } from '../testing/workspace.js';
import { lostFromHelp, lostFromModule } from './testing/losses.js';
import { fixtures } from './testing/fixtures.js';

const reports = fixtures('reports').map(({ title, file }) => {
  const name = basename(file, '.api.md');
  // Each language is an entry of its own, and all have the same exports.
  const entry = name === 'locales' ? entryOf(name).replace(/index\.ts$/, 'en.ts') : entryOf(name);
  return { title, name, entry, text: readFileSync(file, 'utf8') };
});
const libraries = reports.filter(({ name }) => name !== 'cli');
const program = programOf(libraries.map(({ entry }) => entry));

test.each(libraries)('$title: every name, member, parameter and choice is there', ({ text, entry }) => {
  expect(lostFromModule(text, program, entry)).toEqual([]);
});

test.each(reports.filter(({ name }) => name === 'cli'))('$title: every flag and choice is there', ({ text }) => {
  expect(lostFromHelp(text, helpOf)).toEqual([]);
});

test('each sort of loss is noticed', () => {
  const report = `\`\`\`ts
    export function gone(): void;
    export { other as alias }
    export function formatIssues(issues: Issue[], more?: 1): string;
    export function flattenIssues(): FlatIssues;
    export class Schema {}
    interface Base { inherited: 1 }
    export interface Settings extends Base { compile?: 'auto' | 'sometimes' }
    export class SchemaError { static from(): void }
    export type PathStyle = 'dot' | 'dash';
    \`\`\``;
  expect(lostFromModule(report, program, entryOf('core'))).toEqual([
    'gone',
    'alias',
    'formatIssues with 2 arguments',
    'flattenIssues with 0 arguments',
    'Schema as a value',
    'Settings.compile: "sometimes"',
    'Settings.inherited',
    'SchemaError.from',
    'PathStyle: "dash"',
  ]);
  const page = 'Usage: kit export [options]\n  -x, --gone  text\n  --io <side>  text (choices: "input",\n    "both")';
  expect(lostFromHelp(page, helpOf)).toEqual(['export -x', 'export --gone', 'export --io "both"']);
});
