import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { glob, isDynamicPattern } from 'tinyglobby';

async function matches(pattern: string): Promise<string[]> {
  const ignore = ['node_modules', '.git'].filter((name) => !pattern.includes(name)).map((name) => `**/${name}/**`);
  const slashed = process.platform === 'win32' ? pattern.replaceAll('\\', '/') : pattern;
  const absolute = resolve(pattern) === pattern;
  return (await glob(slashed, { dot: true, expandDirectories: false, ignore, absolute })).sort();
}

/** The files that paths and globs stand for, each once. A name that exists is never taken for a glob. */
export async function expandGlobs(patterns: readonly string[]): Promise<{ files: string[]; unmatched: string[] }> {
  const files = new Map<string, string>();
  const unmatched: string[] = [];
  for (const pattern of patterns) {
    const found =
      pattern === '' || existsSync(pattern) || !isDynamicPattern(pattern) ? [pattern] : await matches(pattern);
    if (found.length === 0) unmatched.push(pattern);
    for (const file of found) files.set(file === '-' ? file : resolve(file), file);
  }
  return { files: [...files.values()], unmatched };
}
