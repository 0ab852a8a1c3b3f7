import { fork } from 'node:child_process';
import { once } from 'node:events';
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

/** Notes every module that is run from now on, by whichever loader. */
export function noteModules(): void {
  const session = new Session();
  session.connect();
  session.on('Debugger.scriptParsed', ({ params: { url } }) => {
    const file = url.startsWith('file:') ? fileURLToPath(url) : url;
    if (isAbsolute(file) && !file.includes('node_modules')) noteInput(file);
  });
  session.post('Debugger.enable');
  session.post('Debugger.setSkipAllPauses', { skip: true });
}
