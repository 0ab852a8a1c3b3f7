import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AnySchema } from '@kit/core';
import { createJiti, type Jiti } from 'jiti';
// The command has no library to import, but a JSON Schema file must mean here what it means there.
import { loadJsonSchema } from '../../../../packages/cli/src/schema/json-schema-file.js';
import { CARRIED_PACKAGES } from '../carried.js';
import type { SchemaReference } from '../protocol.js';
import { PlainError } from './failure.js';

/** A schema, ready to use. */
export interface LoadedSchema {
  readonly schema: AnySchema;
  readonly exportName: string;
  readonly exportNames: readonly string[];
  /** Imports as the schema's module does. */
  readonly loader?: Jiti;
}

/** Whether a schema file is code, as opposed to a JSON Schema. */
export function isModule(file: string): boolean {
  return /\.[cm]?[jt]sx?$/i.test(file);
}

function isSchema(value: unknown): value is AnySchema {
  return typeof (value as Partial<AnySchema> | undefined)?.['~standard']?.validate === 'function';
}

/** The carried copies of the packages that the file's own project lacks. */
function carriedAliases(file: string): Record<string, string> {
  const own = createJiti(file, { fsCache: false, tsconfigPaths: true });
  const missing = CARRIED_PACKAGES.filter((name) => !own.esmResolve(name, { try: true }));
  const specifiers = missing.includes('@kit/core') ? ['@kit/core/internal', ...missing] : missing;
  return Object.fromEntries(specifiers.map((name) => [name, fileURLToPath(import.meta.resolve(name))]));
}

function readModule(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new PlainError(code === 'ENOENT' ? `The schema file ${file} does not exist.` : message);
  }
}

/** The loader lists exports by name, so the order in which they are declared is read from the text. */
function inOrderOf(source: string, names: readonly string[]): string[] {
  const declared = Array.from(
    source.matchAll(/\b(?:const|let|var|as|export(?= default))\s+([\w$]+)/g),
    ([, name]) => name,
  );
  return names.toSorted((a, b) => declared.indexOf(a) - declared.indexOf(b));
}

async function loadModule({ file, exportName }: SchemaReference, playground: boolean): Promise<LoadedSchema> {
  const source = readModule(file);
  const loader = createJiti(file, {
    alias: playground ? carriedAliases(file) : {},
    fsCache: false,
    moduleCache: false,
    interopDefault: false,
    tsconfigPaths: true,
  });
  const exported = await loader.evalModule(source, { filename: file, async: true, forceTranspile: true });
  const entries = isSchema(exported) ? [['default', exported] as const] : Object.entries(exported ?? {});
  const schemas = new Map(entries.filter((entry): entry is [string, AnySchema] => isSchema(entry[1])));
  const exportNames = inOrderOf(source, [...schemas.keys()]);
  if (schemas.size === 0)
    throw new PlainError(`${basename(file)} exports no schema. Put "export" before one, or export a class's instance.`);

  // The last schema of a file is usually the one that is built from the others.
  const guess = schemas.has('default') ? 'default' : playground || schemas.size === 1 ? exportNames.at(-1) : undefined;
  const name = exportName !== undefined && (schemas.has(exportName) || !playground) ? exportName : guess;
  const schema = name === undefined ? undefined : schemas.get(name);
  if (name !== undefined && schema) return { schema, exportName: name, exportNames, loader };
  const cause = name === undefined ? 'has several schemas' : `has no schema named ${JSON.stringify(name)}`;
  throw new PlainError(`${basename(file)} ${cause}. Choose one of ${exportNames.map((one) => `#${one}`).join(', ')}.`);
}

/** Runs a module for one of its exports, or imports a JSON Schema file. */
export async function loadSchema(reference: SchemaReference, playground: boolean): Promise<LoadedSchema> {
  if (isModule(reference.file)) return loadModule(reference, playground);
  const schema = await loadJsonSchema(reference.file, { assertFormats: true }).catch((error: unknown) => {
    throw new PlainError((error as Error).message);
  });
  return { schema, exportName: 'default', exportNames: ['default'] };
}
