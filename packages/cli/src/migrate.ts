import { accessSync, constants, readFileSync, realpathSync, statSync } from 'node:fs';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { shorten } from '@kit/core/internal';
import { migrate, type Change, type Note } from '@kit/migrate';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { glob } from 'tinyglobby';
import { expand } from './files.js';
import { INVALID, settle } from './terminal/exit.js';
import { complain, print, remark } from './terminal/streams.js';
import { counted, printable, printableName } from './terminal/text.js';
import { writeFiles } from './write-files.js';

/** The flags of `kit migrate`. */
export interface MigrateOptions {
  readonly dryRun?: boolean;
}

const SOURCE = /\.[cm]?[jt]sx?$/;
const SKIPPED = ['**/node_modules/**', '**/{dist,build,coverage}/**'];
const LONGEST_REASON = 300;

function nameOf(file: string): string {
  return relative('', file).replaceAll('\\', '/');
}

/** The text of each source file that the arguments stand for, and a note on each that imports zod and cannot be rewritten. */
async function readAll(paths: readonly string[]): Promise<{ texts: Map<string, string>; unread: Note[] }> {
  const texts = new Map<string, string>();
  const unread: Note[] = [];
  for (const path of await expand(paths)) {
    try {
      const isFolder = statSync(path).isDirectory();
      const options = { cwd: path, absolute: true, ignore: SKIPPED, followSymbolicLinks: false };
      for (const found of isFolder
        ? await glob('**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs,vue,svelte,astro}', options)
        : [path]) {
        const file = realpathSync(found);
        const bytes = readFileSync(file);
        const text = bytes.toString();
        const reason = !SOURCE.test(file)
          ? 'only TypeScript and JavaScript files are rewritten'
          : !Buffer.from(text).equals(bytes) && 'left as it is, since it is not UTF-8';
        if (!reason) texts.set(file, text);
        else if (/['"]zod['"/]/.test(text)) unread.push({ file, line: 1, column: 1, reason, rare: false });
      }
    } catch (error) {
      complain(error, path);
    }
  }
  return { texts, unread };
}

/** Each file keeps its mode, and one that is read-only stops them all. */
function writeAll(changes: readonly Change[]): void {
  for (const { file } of changes) accessSync(file, constants.W_OK);
  writeFiles(changes.map(({ file, after }) => ({ file, text: after, mode: statSync(file).mode })));
}

/** A terminal is shown no control characters. Anything else gets a patch that applies. */
function diffOf({ file, before, after }: Change): string {
  const name = nameOf(file);
  const patch = createTwoFilesPatch(`a/${name}`, `b/${name}`, before, after, undefined, undefined, {
    context: 3,
    headerOptions: FILE_HEADERS_ONLY,
  });
  return process.stdout.isTTY ? patch.replace(/[^\t\r\n]+/g, printable) : patch;
}

/** The places that only unusual input meets come first, so that they do not bury the others. */
function linesOf(notes: readonly Note[]): string[] {
  return notes
    .toSorted((a, b) => Number(b.rare) - Number(a.rare))
    .map(
      ({ file, line, column, reason, rare }) =>
        `${printableName(nameOf(file))}:${line}:${column} ${rare ? 'rare: ' : ''}${printable(shorten(reason, LONGEST_REASON))}\n`,
    );
}

/** `kit migrate`. */
export async function migrateFiles(paths: readonly string[], { dryRun }: MigrateOptions): Promise<void> {
  const { texts, unread } = await readAll(paths);
  if (!process.exitCode && texts.size + unread.length === 0) complain('no TypeScript or JavaScript file is there');
  if (process.exitCode) return;
  const { changes, notes, missing, unchecked } = migrate(texts, fileURLToPath(import.meta.url));
  const listed = [...unread, ...notes];
  if (dryRun) for (const change of changes) await print(diffOf(change));
  else writeAll(changes);
  process.stderr.write(linesOf(listed).join(''));
  if (listed.length) settle(INVALID);
  if (missing.length) remark(`the new code needs ${missing.join(', ')}`);
  if (unchecked) remark('types were not checked, since @kit/fluent is not installed');
  const summary = `${dryRun ? 'Would rewrite' : 'Rewrote'} ${counted(changes.length, 'file')}${listed.length ? `, with ${counted(listed.length, 'place')} to look at` : ''}\n`;
  if (dryRun) process.stderr.write(summary);
  else await print(summary);
}
