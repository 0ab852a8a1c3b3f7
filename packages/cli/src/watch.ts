import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expandGlobs, folderOfGlob } from '@kit/project';
import { convertPathToPattern } from 'tinyglobby';
import { complain } from './terminal/streams.js';

// Files are polled. The system's watchers follow a folder and not its name, so they go deaf when one is replaced.

/** The least time between two looks, in milliseconds. */
const INTERVAL = 200;
/** In a large tree, the pause is this many times as long as a look, which keeps the processor mostly idle. */
const REST = 20;
/** Editors save in several steps. Waiting this many milliseconds makes one run of them. */
const QUIET = 80;

function isIgnored(path: string): boolean {
  return /[\\/](?:node_modules|\.git)[\\/]|\.(?:schema\.[cm]?ts|compiled\.[cm]?[jt]s)$/.test(path);
}

/** Differs once a file is changed, replaced or removed. */
function stampOf(file: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(file);
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return '';
  }
}

/** The files that the patterns match, and the TypeScript below their folders, which may mend a missing import. */
async function candidates(patterns: readonly string[]): Promise<string[]> {
  const around = patterns.flatMap((pattern) => {
    const folder = folderOfGlob(pattern);
    return folder === undefined ? [] : `${convertPathToPattern(folder)}/**/*.{ts,tsx,mts,cts}`;
  });
  const { files } = await expandGlobs([...patterns, ...around]);
  return files.filter((file) => patterns.includes(file) || !isIgnored(file));
}

/** Runs an action that writes source, and again whenever a file that it read changes or a new one may match. */
export function watchAndRun(patterns: readonly string[], action: () => Promise<readonly string[]>): Promise<never> {
  const inputs = async (): Promise<string[]> => (await action()).filter((file) => !isIgnored(file));
  return watchFiles(() => candidates(patterns), inputs, process.stdout);
}

/** Runs an action, which returns the files that it read, and again whenever those or the listed ones change. */
export async function watchFiles(
  list: () => Promise<readonly string[]>,
  action: () => Promise<readonly string[]>,
  notices: NodeJS.WriteStream,
): Promise<never> {
  const home = process.cwd();
  const inputs = new Set<string>();
  const look = async (): Promise<Map<string, string>> => {
    try {
      // The working folder may itself have been replaced.
      process.chdir(home);
      return new Map([...(await list()), ...inputs].map((file) => [resolve(file), stampOf(file)]));
    } catch {
      return new Map();
    }
  };
  for (;;) {
    const before = await look();
    process.exitCode = 0;
    try {
      for (const file of (await action()).map((each) => resolve(each))) {
        inputs.add(file);
        if (!before.has(file)) before.set(file, stampOf(file));
      }
    } catch (error) {
      complain(error);
    }
    notices.write('Watching for changes\n');
    for (let pause = INTERVAL, same = true; same;) {
      await setTimeout(pause);
      const start = performance.now();
      const now = await look();
      same = now.size === before.size && [...now].every(([file, stamp]) => before.get(file) === stamp);
      pause = Math.max(INTERVAL, Math.min(REST * (performance.now() - start), 10 * INTERVAL));
    }
    await setTimeout(QUIET);
  }
}
