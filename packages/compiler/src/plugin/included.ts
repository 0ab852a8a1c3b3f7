import { existsSync, readdirSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { demand } from '@kit/core/internal';
import picomatch from 'picomatch';
import { isOwnCode } from '../source/javascript.js';
import type { PluginOptions } from './options.js';

function filesBelow(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = join(folder, entry.name);
      return !entry.isDirectory() ? path : /^(?:\.|node_modules$)/.test(entry.name) ? [] : filesBelow(path);
    });
  } catch {
    return [];
  }
}

/** The files that `include` names. */
export class Included {
  root = process.cwd();
  private readonly patterns: readonly (string | RegExp)[];
  private readonly tests: readonly ((path: string) => boolean)[];

  constructor(include: PluginOptions['include'] | undefined) {
    this.patterns = [include ?? []].flat();
    const isPattern = (each: unknown): boolean => (typeof each === 'string' && each !== '') || each instanceof RegExp;
    demand(
      this.patterns.length > 0 && this.patterns.every(isPattern),
      "kit() needs the modules to compile, as in { include: 'src/schemas/*.ts' }",
    );
    this.tests = this.patterns.map((each) =>
      typeof each === 'string' ? picomatch(each, { dot: true }) : (path): boolean => path.search(each) >= 0,
    );
  }

  has(file: string): boolean {
    const paths = [file, relative(this.root, file)].map((path) => path.replaceAll('\\', '/'));
    const isNamed = this.patterns.some(
      (each) => typeof each === 'string' && resolve(this.root, each) === resolve(file),
    );
    return (
      isOwnCode(file) && (isNamed || this.tests.some((test) => paths.some((path) => test(path)))) && existsSync(file)
    );
  }

  /** Those that a search finds, without tests. A pattern that is no glob is searched for from where `near` lies, too. */
  list(near: string): string[] {
    const starts = this.patterns.flatMap((each) =>
      typeof each === 'string' ? resolve(this.root, picomatch.scan(each).base) : [this.root, near],
    );
    const found = [...new Set(starts)].flatMap((start) => [start, ...filesBelow(start)]);
    return [...new Set(found)].filter((file) => !/\.(?:test|spec|stories|d)\.\w+$/.test(file) && this.has(file));
  }
}
