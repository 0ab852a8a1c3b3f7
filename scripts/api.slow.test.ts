// Each package's public API is recorded in its `NAME.api.md`. `npm run api` rewrites those after a change that is meant.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { expect, test } from 'vitest';

const packages = resolve(import.meta.dirname, '../packages');
const libraries = readdirSync(packages).filter(
  (name) => name !== 'cli' && !JSON.parse(readFileSync(join(packages, name, 'package.json'), 'utf8')).private,
);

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
  // `UnreadShape` is only a bound, which getters need: no value gets its `any`.
  expect(report.replace(/^ *\/\/.*$|^.*type UnreadShape = .*$/gm, '')).not.toMatch(/[:<|=,] any\b/);
  await expect(report).toMatchFileSnapshot(join(folder, `${name}.api.md`));
});

test('the commands and flags of @kit/cli are as its report says', async () => {
  const help = (...words) =>
    execFileSync(process.execPath, [join(packages, 'cli/bin/kit.js'), ...words, '--help'], { encoding: 'utf8' });
  const pages = [help(), ...['check', 'export', 'generate'].map((command) => help(command))];
  const report = `# The kit command\n\n\`\`\`text\n${pages.join('\n')}\`\`\`\n`;
  await expect(report).toMatchFileSnapshot(join(packages, 'cli/cli.api.md'));
});
