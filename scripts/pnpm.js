// Runs the pnpm that `packageManager` names, so that a clone needs only Node and npm. Its children find it on PATH.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const { packageManager } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));

// On Windows npx is a batch file, which only a shell can start.
const shell = process.platform === 'win32';
const args = ['-y', packageManager, ...process.argv.slice(2)].map((arg) => (shell ? `"${arg}"` : arg));
const { status, error } = spawnSync('npx', args, { stdio: 'inherit', shell });
if (error) throw error;
process.exit(status ?? 1);
