import { existsSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import { glob, isDynamicPattern } from 'tinyglobby';

/** A glob as the folder that it starts in, and what it asks of the paths below that. */
interface Parts {
  readonly base: string;
  readonly rest: string;
  readonly ignore: string[];
}

/** A path with forward slashes. */
function slashed(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}

function isPlain(pattern: string, folder: string): boolean {
  return pattern === '' || existsSync(resolve(folder, pattern)) || !isDynamicPattern(pattern);
}

/** Patterns to ignore are matched below the base, where no `..` can hide a folder from them. */
function partsOf(pattern: string, folder: string): Parts {
  const segments = slashed(pattern).split('/');
  // Frameworks name folders so, as in `app/(shop)`, which as a glob would match only `app/shop`.
  const isGroupFolder = (at: number): boolean =>
    segments[at]!.includes('(') && existsSync(resolve(folder, segments.slice(0, at + 1).join('/')));
  const first = segments.findIndex(
    (segment, at) => (isDynamicPattern(segment) || segment.includes('{')) && !isGroupFolder(at),
  );
  const fixed = segments.slice(0, first).map((segment) => `${segment}/`);
  const named = slashed(pattern).split(/[/{},()|]/);
  const ignore = ['node_modules', '.git'].filter((name) => !named.includes(name)).map((name) => `**/${name}/**`);
  return { base: resolve(folder, fixed.join('')), rest: segments.slice(first).join('/'), ignore };
}

/** The folder in which a glob may match files, or nothing for a plain path. */
export function folderOfGlob(pattern: string): string | undefined {
  return isPlain(pattern, '') || isExclusion(pattern, '') ? undefined : partsOf(pattern, '').base;
}

/** The absolute paths of the files that a glob matches. A name that exists is never taken for a glob. */
export async function findFiles(pattern: string, folder: string): Promise<string[]> {
  if (isPlain(pattern, folder)) return [resolve(folder, pattern)];
  const { base, rest, ignore } = partsOf(pattern, folder);
  const found = await glob(rest, { cwd: base, dot: true, expandDirectories: false, ignore, absolute: true });
  return found.sort().map((file) => resolve(file));
}

/** Tells whether `findFiles` would find a file, given by its absolute path. */
export function matcherOf(pattern: string, folder: string): (file: string) => boolean {
  if (isPlain(pattern, folder)) return (file) => file === resolve(folder, pattern);
  const { base, rest, ignore } = partsOf(pattern, folder);
  const matches = picomatch(rest || '.', { dot: true, ignore, posix: true, nonegate: true });
  return (file) => matches(slashed(relative(base, file)));
}

/** `!dir/**` excludes, while `!(a|b).json` is a glob that matches other names. */
export function isExclusion(pattern: string, folder: string): boolean {
  return /^![^(]/.test(pattern) && !existsSync(resolve(folder, pattern));
}

/** Tells whether one of the exclusions matches a file, or names a folder around it. */
export function excluderOf(exclusions: readonly string[], folder: string): (file: string) => boolean {
  const tests = exclusions.flatMap((exclusion) => {
    const pattern = exclusion.slice(1).replace(/\/$/, '');
    if (isPlain(pattern, folder)) return (file: string) => (file + sep).startsWith(resolve(folder, pattern) + sep);
    const { base, rest } = partsOf(pattern, folder);
    // `dir/*` means the files in `dir`, and not its folders with all that they hold.
    const matches = picomatch(/(?:^|\/)\*$/.test(rest) ? rest : [rest, `${rest}/**`], { dot: true, posix: true });
    // One that starts with `**` holds for files outside the folder too.
    const outside = pattern.startsWith('**') ? /^(?:\.\.\/)+/ : '';
    return (file: string) => matches(slashed(relative(base, file)).replace(outside, ''));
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
    const found = isPlain(pattern, '')
      ? [pattern]
      : (await findFiles(pattern, '')).map((file) => slashed(isAbsolute(pattern) ? file : relative('', file)));
    if (found.length === 0) unmatched.push(pattern);
    for (const file of found) {
      if (file === '-') files.set(file, file);
      else if (!isExcluded(resolve(file))) files.set(resolve(file), file);
    }
  }
  if (files.size === 0 && unmatched.length === 0 && patterns.length > 0) unmatched.push(patterns.join(' '));
  return { files: [...files.values()], unmatched };
}
