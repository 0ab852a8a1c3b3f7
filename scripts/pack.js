// Writes a tarball of each package to dist/packs. Unlike npm, pnpm rewrites `workspace:` ranges as it packs.
import { spawnSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const folder = fileURLToPath(new URL('../dist/packs', import.meta.url));
rmSync(folder, { recursive: true, force: true });

// Everything is built already, so each package's `prepack` would only do it again.
const { status } = spawnSync(
  'pnpm',
  [
    '--filter',
    './packages/*',
    '--filter',
    '!@kit/testing',
    '--filter',
    '!@kit/project',
    '--config.ignore-scripts=true',
    'pack',
    '--pack-destination',
    'dist/packs',
  ],
  { stdio: ['ignore', 'ignore', 'inherit'], shell: process.platform === 'win32' },
);
if (status !== 0) process.exit(1);
for (const name of readdirSync(folder)) console.log(`dist/packs/${name}`);
