import { join, relative } from 'node:path';
import * as core from '@kit/core';
import * as fluent from '@kit/fluent';
import { scratchFolder } from '@kit/testing/folder';
import * as kitZod from '@kit/zod';
import ts from 'typescript';
import { expect } from 'vitest';
import * as zod4 from 'zod';
import * as zod3 from 'zod/v3';
import { migrate } from '../index.js';

const PACKAGES = join(import.meta.dirname, '../../node_modules');
const MODULES = { zod: zod4, 'zod/v3': zod3, '@kit/core': core, '@kit/fluent': fluent, '@kit/zod': kitZod };

/** Migrates these files, and sees that a second run changes nothing. Files under `lib/` are not given to it. */
export function moved(files: Record<string, string>, { installed = true } = {}) {
  const tsconfig = {
    compilerOptions: { strict: true, module: 'preserve', target: 'es2022', types: [], lib: ['es2023'] },
  };
  const folder = scratchFolder({ 'tsconfig.json': tsconfig, ...files }, installed ? PACKAGES : undefined);
  const texts = { ...files };
  const nameOf = (file: string) => relative(folder.cwd, file).replaceAll('\\', '/');
  const names = Object.keys(files).filter((name) => /\.[cm]?[jt]sx?$/.test(name) && !name.startsWith('lib/'));
  const run = () => migrate(new Map(names.map((name) => [folder.path(name), texts[name]!])));
  const { changes, notes, missing } = run();
  for (const { file, after } of changes) texts[nameOf(file)] = after;
  expect(run().changes).toEqual([]);
  return { texts, missing, notes: notes.map((note) => ({ ...note, file: nameOf(note.file) })) };
}

/** The exports of a module that imports only zod and Kit. */
export function load(text: string) {
  const exports = {};
  const { outputText } = ts.transpileModule(text, { compilerOptions: { module: ts.ModuleKind.CommonJS } });
  new Function('exports', 'require', outputText)(exports, (name: keyof typeof MODULES) => MODULES[name]);
  return exports;
}
