import { existsSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { watch } from 'chokidar';
import { isDynamicPattern } from 'tinyglobby';
import { complain, print } from './terminal/streams.js';

/** Editors save in several steps. Waiting this many milliseconds makes one run of them. */
const QUIET = 80;

/** The file that a pattern names, or the folder in which it may match new ones. */
function baseOf(pattern: string): string {
  const segments = pattern.split('/');
  const first = existsSync(pattern) ? -1 : segments.findIndex((segment) => isDynamicPattern(segment));
  return resolve(first < 0 ? pattern : segments.slice(0, first).join('/'));
}

function isIgnored(path: string): boolean {
  return path.split(sep).some((name) => name === 'node_modules' || name === '.git') || /\.schema\.[cm]?ts$/.test(path);
}

/** Runs an action, which returns the files that it read, and again whenever one changes or a new one may match. */
export async function watchAndRun(
  patterns: readonly string[],
  action: () => Promise<readonly string[]>,
): Promise<never> {
  const watched = new Set(patterns.map(baseOf));
  const watcher = watch([...watched], {
    ignoreInitial: true,
    ignored: (path) => !watched.has(path) && isIgnored(path),
  });
  let wake = (): void => undefined;
  watcher.on('error', (error) => {
    complain(error);
  });
  watcher.on('all', (_, path) => {
    if (watched.has(path) || /\.(?:[cm]?ts|tsx)$/.test(path)) wake();
  });
  await new Promise<void>((ready) => watcher.once('ready', ready));
  for (;;) {
    const changed = new Promise<void>((resume) => (wake = resume));
    process.exitCode = 0;
    try {
      const added = (await action()).filter((file) => !watched.has(file) && !isIgnored(file));
      for (const file of added) watched.add(file);
      watcher.add(added);
    } catch (error) {
      complain(error);
    }
    await print('Watching for changes\n');
    await changed;
    await setTimeout(QUIET);
  }
}
