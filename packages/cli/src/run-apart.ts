import { fork } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { Session } from 'node:inspector';
import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';

// Node never loads a module twice, so under --watch each run is a process of its own.

const WATCHED = 'KIT_WATCHED';

/** Whether this process is one run of a watching command. */
export const isWatched = process.env[WATCHED] !== undefined && process.send !== undefined;

/** Runs the same command once in a new process, and returns the files that it read. */
export async function runApart(): Promise<string[]> {
  const [, program, ...words] = process.argv;
  const child = fork(program!, words, { env: { ...process.env, [WATCHED]: '1' } });
  const files: string[] = [];
  child.on('message', (file) => typeof file === 'string' && files.push(file));
  await once(child, 'close');
  return files;
}

/** Tells the watching process, if there is one, that the result depends on a file. */
export function noteInput(file: string): void {
  if (isWatched) process.send?.(file);
}

/** Notes the files that the loader reads or looks for, since one that is broken or missing is never run. */
function noteLookups(): void {
  for (const name of ['readFileSync', 'statSync'] as const) {
    const original = fs[name] as (...args: unknown[]) => unknown;
    const noting = (file: unknown, ...rest: unknown[]): unknown => {
      const path = file instanceof URL ? fileURLToPath(file) : file;
      if (typeof path === 'string' && /\.(?:[cm]?[jt]sx?|json)$/.test(path) && !/node_modules|[\\/]jiti/.test(path))
        noteInput(path);
      return original(file, ...rest);
    };
    Object.assign(fs, { [name]: noting });
  }
}

/** Notes every module that is run from now on, by whichever loader. */
export function noteModules(): void {
  noteLookups();
  // Bun's inspector does not tell of scripts.
  if (process.versions.bun) return;
  const session = new Session();
  session.connect();
  session.on('Debugger.scriptParsed', ({ params: { url } }) => {
    const file = url.startsWith('file:') ? fileURLToPath(url) : url;
    if (isAbsolute(file) && !file.includes('node_modules')) noteInput(file);
  });
  session.post('Debugger.enable');
  session.post('Debugger.setSkipAllPauses', { skip: true });
}
