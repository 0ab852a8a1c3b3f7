// Runs the root's scripts of the given names at once, and fails if any does. All but the first print when they end.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants, getPriority, setPriority } from 'node:os';

async function passes(name, index) {
  const child = spawn(`npm run ${name}`, { shell: true, stdio: index ? ['ignore', 'pipe', 'pipe'] : 'inherit' });
  // The first can fill every core. It gives way, so that one of the others is not left to run alone at the end.
  if (!index) setPriority(child.pid, Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => output.push(chunk));
  const [status] = await once(child, 'close');
  for (const chunk of output) process.stdout.write(chunk);
  return status === 0;
}

const names = process.argv.slice(2);
const results = await Promise.all(names.map(passes));
console.log(names.map((name, index) => `${name}: ${results[index] ? 'passed' : 'FAILED'}`).join(', '));
if (results.includes(false)) process.exitCode = 1;
