// Nothing in the API reports of the release has gone. The libraries are read from source, and the command as it is built.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { programOf } from '../testing/program.js';
import { entryOf, helpOf } from '../testing/workspace.js';
import { lostFromHelp, lostFromModule } from './testing/losses.js';

const reports = join(import.meta.dirname, 'fixtures/reports');
const reportOf = (name) => readFileSync(join(reports, `${name}.api.md`), 'utf8');
const libraries = readdirSync(reports)
  .map((file) => file.replace('.api.md', ''))
  .filter((name) => name !== 'cli');
const program = programOf(libraries.map(entryOf));

test.each(libraries)('@kit/%s has every released name, member, parameter and choice', (name) => {
  expect(lostFromModule(reportOf(name), program, entryOf(name))).toEqual([]);
});

test('the command has every released flag and choice', () => {
  expect(lostFromHelp(reportOf('cli'), helpOf)).toEqual([]);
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
