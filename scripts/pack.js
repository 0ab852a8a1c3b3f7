// Writes a tarball of each public package to dist/packs. Unlike npm, pnpm rewrites `workspace:` ranges as it packs.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';

const filters = readdirSync('packages')
  .map((folder) => JSON.parse(readFileSync(`packages/${folder}/package.json`, 'utf8')))
  .filter((manifest) => !manifest.private)
  .map(({ name }) => `--filter=${name}`);

rmSync('dist/packs', { recursive: true, force: true });

// Everything is built already, so each package's `prepack` would only do it again.
const args = [...filters, '--config.ignore-scripts=true', 'pack', '--pack-destination', 'dist/packs'];
const { status } = spawnSync(process.execPath, ['scripts/pnpm.js', ...args], {
  stdio: ['ignore', 'ignore', 'inherit'],
});
if (status !== 0) process.exit(1);
for (const name of readdirSync('dist/packs')) console.log(`dist/packs/${name}`);
