import { basename, dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AnySchema } from '@kit/core';
import * as project from '@kit/project';
import { createJiti, type Jiti } from 'jiti';
import jsTokens, { type Token } from 'js-tokens';
import { CARRIED_PACKAGES, SUBPATHS } from '../carried.js';
import { lineMarks } from './line-marks.js';
import { liveFiles } from './live-files.js';

/** A schema, ready to use. */
export interface LoadedSchema {
  readonly schema: AnySchema;
  readonly exportName: string;
  readonly exportNames: readonly string[];
  /** Imports as the schema's module does. */
  readonly loader?: Jiti;
}

/** The carried copies of the packages that the file's own project lacks. */
function carriedAliases(file: string): Record<string, string> {
  const own = createJiti(project.realPath(file), { fsCache: false, tsconfigPaths: true });
  const missing = CARRIED_PACKAGES.filter((name) => !own.esmResolve(name, { try: true }));
  const specifiers = [...SUBPATHS.filter((path) => missing.includes(dirname(path))), ...missing];
  return Object.fromEntries(specifiers.map((name) => [name, fileURLToPath(import.meta.resolve(name))]));
}

/** The loader lists exports by name, so the order in which they are declared is read from the text. */
function inOrderOf(source: string, names: readonly string[]): string[] {
  const isCode = ({ type }: Token): boolean => !/Comment|String|Template/.test(type);
  const code = [...jsTokens(source)].map((token) => (isCode(token) ? token.value : ' ')).join('');
  const declared = Array.from(
    code.matchAll(/\b(?:const|let|var|class|as|export(?= default))\s+([\w$]+)/g),
    ([, name]) => name,
  );
  return names.toSorted((a, b) => declared.indexOf(a) - declared.indexOf(b));
}

/** A playground always gets a schema. The last of a file is usually the one that is built from the others. */
function guessExport(names: readonly string[], chosen: string | undefined): string | undefined {
  return [chosen, 'default'].find((name) => name !== undefined && names.includes(name)) ?? names.at(-1);
}

/** Starts the compiler if this file needs it. That takes longer than most schemas do, and is not their time to spend. */
export function prepareFor(file: string): void {
  if (!project.isModule(file)) return;
  createJiti(import.meta.url, { fsCache: false }).transform({ source: 'export const a: 1 = 1;', ts: true });
}

/** Runs a module for one of its exports, or imports a JSON Schema file. */
export async function loadSchema(reference: project.SchemaReference, playground: boolean): Promise<LoadedSchema> {
  const { file, part } = reference;
  if (!project.isModule(file)) {
    const schema = await project.loadSchema(reference, { files: liveFiles, assertFormats: true });
    return { schema, exportName: 'default', exportNames: ['default'] };
  }
  const alias = playground ? carriedAliases(file) : {};
  const module = await project.loadModule(file, { files: liveFiles, live: true, alias, plugins: [lineMarks] });
  const exportNames = inOrderOf(module.text, module.names);
  const name = playground ? guessExport(exportNames, part) : part;
  const exportName = project.chooseExport({ ...module, names: exportNames }, name, basename(file));
  return { schema: module.schema(exportName), exportName, exportNames, loader: module.loader };
}
