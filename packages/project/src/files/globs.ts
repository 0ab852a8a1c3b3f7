import { existsSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import { glob, isDynamicPattern } from 'tinyglobby';
import { fullPath } from './file-system.js';

/** A glob as the folder that it starts in, and what it asks of the paths below that. */
interface Parts {
  readonly base: string;
  /** A file may match any of these. */
  readonly rest: string[];
  readonly ignore: string[];
}

/** A path with forward slashes. */
function slashed(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}

/** On Windows a backslash parts folders, except in an escaped pair of brackets, such as `\[id\]`. */
function segmentsOf(pattern: string): string[] {
  if (sep === '/') return pattern.split('/');
  const escapedPair = /(?<=^|[\\/])(?:\\[([])+[^\\/]*(?:\\[)\]])+|\\/g;
  return pattern.replace(escapedPair, (match) => (match === '\\' ? '/' : match)).split('/');
}

function unescaped(text: string): string {
  return text.replace(/\\([!()*+?@[\]{|}])/g, '$1');
}

function isDynamic(segment: string): boolean {
  return isDynamicPattern(segment.replace(/\\./g, '_')) || /(?<!\\)\{/.test(segment);
}

/** The one path that a pattern stands for, unless it is a glob. A name that exists is never taken for a glob. */
function plainPath(pattern: string, folder: string): string | undefined {
  if (pattern === '' || existsSync(resolve(folder, pattern))) return pattern;
  const segments = segmentsOf(pattern);
  const path = unescaped(segments.join('/'));
  return existsSync(resolve(folder, path)) || !isDynamicPattern(segments.join('/').replace(/\\./g, '_'))
    ? path
    : undefined;
}

/** Patterns to ignore are matched below the base, where no `..` can hide a folder from them. */
function partsOf(pattern: string, folder: string): Parts {
  const segments = segmentsOf(pattern);
  const upTo = (end: number): string =>
    fullPath(folder, unescaped(segments.slice(0, end).join('/')) + (end ? '/' : ''));
  // Frameworks name folders so, as in `app/(shop)/[id]`, which as a glob would match only `app/shop/i`.
  const isRoute = (segment: string): boolean =>
    /^(?:\(.*\)|\[.*\])(?:\.\w+)*$/.test(segment) && !/[*\\|]/.test(segment);
  const isFixed = (segment: string, at: number): boolean =>
    !isDynamic(segment) || (/[([]/.test(segment) && existsSync(upTo(at + 1)));
  const first = segments.findIndex((segment, at) => !isFixed(segment, at) || at === segments.length - 1);
  const below = segments.slice(first);
  const literal = below.map((segment) => (isRoute(segment) ? segment.replace(/[()[\]]/g, '\\$&') : segment));
  const named = segments.join('/').split(/[/{},()|]/);
  const ignore = ['node_modules', '.git'].filter((name) => !named.includes(name)).map((name) => `**/${name}/**`);
  return { base: upTo(first), rest: [...new Set([below.join('/') || '.', literal.join('/') || '.'])], ignore };
}

/** The way to a file on another drive is its absolute path, which `**` would match. */
function isBelow(matches: (path: string) => boolean, way: string): boolean {
  return !isAbsolute(way) && matches(slashed(way));
}

function isPlain(pattern: string, folder: string): boolean {
  return plainPath(pattern, folder) !== undefined;
}

/** The folder in which a glob may match files, or nothing for a plain path. */
export function folderOfGlob(pattern: string): string | undefined {
  return isPlain(pattern, '') || isExclusion(pattern, '') ? undefined : partsOf(pattern, '').base;
}

/** The absolute paths of the files that a glob matches. */
export async function findFiles(pattern: string, folder: string): Promise<string[]> {
  const path = plainPath(pattern, folder);
  if (path !== undefined) return [fullPath(folder, path)];
  const { base, rest, ignore } = partsOf(pattern, folder);
  const found = await glob(rest, { cwd: base, dot: true, expandDirectories: false, ignore, absolute: true });
  return found.sort().map((file) => fullPath(file));
}

/** Tells whether `findFiles` would find a file, given by its absolute path. */
export function matcherOf(pattern: string, folder: string): (file: string) => boolean {
  const path = plainPath(pattern, folder);
  if (path !== undefined) return (file) => relative(resolve(folder, path), file) === '';
  const { base, rest, ignore } = partsOf(pattern, folder);
  const matches = picomatch(rest, { dot: true, ignore, posix: true, nonegate: true });
  return (file) => isBelow(matches, relative(base, file));
}

/** `!dir/**` excludes, while `!(a|b).json` is a glob that matches other names. */
export function isExclusion(pattern: string, folder: string): boolean {
  return /^![^(]/.test(pattern) && !existsSync(resolve(folder, pattern));
}

/** Tells whether one of the exclusions matches a file, or names a folder around it. */
export function excluderOf(exclusions: readonly string[], folder: string): (file: string) => boolean {
  const tests = exclusions.flatMap((exclusion) => {
    const pattern = exclusion.slice(1).replace(/[/\\]$/, '');
    const path = plainPath(pattern, folder);
    if (path !== undefined) return (file: string) => (fullPath(file) + sep).startsWith(fullPath(folder, path) + sep);
    const { base, rest } = partsOf(pattern, folder);
    // `dir/*` means the files in `dir`, and not its folders with all that they hold.
    const matches = picomatch(
      rest.flatMap((each) => (/(?:^|\/)\*$/.test(each) ? each : [each, `${each}/**`])),
      { dot: true, posix: true },
    );
    // One that starts with `**` holds for files outside the folder too.
    const outside = pattern.startsWith('**') ? /^(?:\.\.\/)+/ : '';
    return (file: string) => isBelow((path) => matches(path.replace(outside, '')), relative(base, file));
  });
  return (file) => tests.some((test) => test(file));
}

/** The files that paths, globs and exclusions stand for, each once, and the globs that match none. */
export async function expandGlobs(patterns: readonly string[]): Promise<{ files: string[]; unmatched: string[] }> {
  const exclusions = patterns.filter((pattern) => isExclusion(pattern, ''));
  const isExcluded = excluderOf(exclusions, '');
  const files = new Map<string, string>();
  const unmatched: string[] = [];
  for (const pattern of patterns.filter((each) => !exclusions.includes(each))) {
    const path = plainPath(pattern, '');
    const found =
      path !== undefined
        ? [path]
        : (await findFiles(pattern, '')).map((file) => slashed(isAbsolute(pattern) ? file : relative('', file)));
    if (found.length === 0) unmatched.push(pattern);
    for (const file of found) {
      if (file === '-') files.set(file, file);
      else if (!isExcluded(resolve(file))) files.set(fullPath(file), file);
    }
  }
  if (files.size === 0 && unmatched.length === 0 && patterns.length > 0) unmatched.push(patterns.join(' '));
  return { files: [...files.values()], unmatched };
}
