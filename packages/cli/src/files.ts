import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { glob, isDynamicPattern } from 'tinyglobby';
import { complain } from './terminal/streams.js';

async function matches(pattern: string): Promise<string[]> {
  const ignore = ['node_modules', '.git'].filter((name) => !pattern.includes(name)).map((name) => `**/${name}/**`);
  const slashed = process.platform === 'win32' ? pattern.replaceAll('\\', '/') : pattern;
  const found = await glob(slashed, {
    dot: true,
    expandDirectories: false,
    ignore,
    absolute: resolve(pattern) === pattern,
  });
  if (found.length === 0) complain('no file matches', pattern);
  return found.sort();
}

/** The files that the arguments stand for, each once. A name that exists is never taken for a glob. */
export async function expand(patterns: readonly string[]): Promise<string[]> {
  const files = new Map<string, string>();
  for (const pattern of patterns) {
    const found =
      pattern === '' || existsSync(pattern) || !isDynamicPattern(pattern) ? [pattern] : await matches(pattern);
    for (const file of found) files.set(file === '-' ? file : resolve(file), file);
  }
  return [...files.values()];
}
