import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { buildSync } from 'esbuild';
import { onTestFinished } from 'vitest';

// From this date on, workerd allows code generation at start-up, and forbids it in requests.
const CONFIG = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [(name = "main", worker = (
    modules = [(name = "worker.js", esModule = embed "worker.js")],
    compatibilityDate = "2025-06-01",
  ))],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
);`;

/** Bundles a program of a project, serves it on loopback until the test ends, and gives its URL. */
export async function serveInWorkerd(folder: string, program: string, conditions: string[]) {
  const contents = `import { serve } from './hosts/worker.js';
    import * as program from './programs/${program}';
    export default serve(program);`;
  buildSync({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    conditions,
    format: 'esm',
    outfile: join(folder, 'worker.js'),
  });
  writeFileSync(join(folder, 'config.capnp'), CONFIG);

  const workerd = createRequire(import.meta.url)('workerd').default;
  const server = spawn(workerd, ['serve', 'config.capnp', '--control-fd=3'], {
    cwd: folder,
    stdio: ['ignore', 'inherit', 'inherit', 'pipe'],
  });
  onTestFinished(() => void server.kill('SIGKILL'));
  for await (const line of createInterface(server.stdio[3])) {
    const { event, port } = JSON.parse(line);
    if (event === 'listen') return `http://127.0.0.1:${port}`;
  }
  throw new Error('workerd ended before it listened');
}
