// Each package's public API is recorded in its `NAME.api.md`. `npm run api` rewrites those after a change that is meant.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { expect, test } from 'vitest';
import { helpOf, libraries, root } from './testing/workspace.js';

const packages = join(root, 'packages');

/** `UnreadShape` is only a bound, which getters need, and `AnyChain` is what `k.any()` asks for. */
const MAY_HOLD_ANY = /^ *\/\/|type UnreadShape = |interface AnyChain /;

/** The lines of a report that name the type `any`, which a function or a text of that name is not. */
const linesWithAny = (report) =>
  report.split('\n').filter((line) => /(?<!function |')\bany\b/.test(line) && !MAY_HOLD_ANY.test(line));

test('the type any is noticed wherever it stands', () => {
  const lines = ['a: any;', 'Chain<any>', '() => any', 'T extends any[]', '[any]'];
  expect(linesWithAny([...lines, 'function any(): void', "a: 'any'"].join('\n'))).toEqual(lines);
});

test.each(libraries)('the API of @kit/%s is as its report says', async (name) => {
  const folder = join(packages, name);
  // Every locale has the same declaration.
  const entry = name === 'locales' ? 'dist/en.d.ts' : 'dist/index.d.ts';
  const scratch = join(folder, 'node_modules/.cache/api');
  const silent = { default: { logLevel: 'none' } };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: join(folder, entry),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { strict: true, module: 'preserve', target: 'es2022', skipLibCheck: true, types: [] },
          files: [entry],
        },
      },
      apiReport: { enabled: true, includeForgottenExports: true, reportFolder: scratch, reportTempFolder: scratch },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
  const { errorCount } = Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (note) => (note.handled = true),
  });
  expect(errorCount).toBe(0);
  const report = readFileSync(join(scratch, `${name}.api.md`), 'utf8');
  expect(linesWithAny(report)).toEqual([]);
  await expect(report).toMatchFileSnapshot(join(folder, `${name}.api.md`));
});

test('the commands and flags of @kit/cli are as its report says', async () => {
  const overview = helpOf([]);
  const commands = overview.match(/(?<=^ {2})\w+(?= \[options\])/gm);
  const pages = [overview, ...commands.map((command) => helpOf([command]))];
  const report = `# The kit command\n\n\`\`\`text\n${pages.join('\n')}\`\`\`\n`;
  await expect(report).toMatchFileSnapshot(join(packages, 'cli/cli.api.md'));
});
