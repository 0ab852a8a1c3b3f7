import type { AnySchema } from '@kit/core';
import type { Jiti } from 'jiti';
import { ModuleError, ProjectError, reasonOf } from '../errors.js';
import { disk, realPath, type FileSystem } from '../files/file-system.js';
import { unlessStuck } from '../unless-stuck.js';
import { threwInDecorator } from './decorators.js';
import { readSchemaFile } from './schema-file.js';

/** How a module is run. */
export interface ModuleOptions {
  /** Gives the module's own text. What it imports is read through Node's `fs`. */
  readonly files?: FileSystem | undefined;
  /** Whether the text may be unsaved, so that Node must not load the file itself, and nothing is cached on disk. */
  readonly live?: boolean | undefined;
  /** Files that stand in for packages. */
  readonly alias?: Record<string, string> | undefined;
  /** Babel plugins for each file that is compiled. The loader's cache ignores them, so they need `live`. */
  readonly plugins?: readonly unknown[] | undefined;
  /** Runs the file in place of the usual loader, and gives its exports. */
  readonly run?: ((file: string) => Promise<unknown>) | undefined;
}

/** A module that has been run. */
export interface SchemaModule {
  /** The exports that are schemas, or classes of schemas. */
  readonly names: readonly string[];
  /** Those of them that are not classes. */
  readonly instances: readonly string[];
  /** Whether they are no exports of their own, but properties of the default export. */
  readonly inDefault: boolean;
  /** Whether the file is JavaScript without an `export`, or has the extension `.cjs`. */
  readonly commonJs: boolean;
  readonly schema: (name: string) => AnySchema;
  readonly text: string;
  /** Imports as the module does. */
  readonly loader: Jiti;
}

const EXTENSIONS = ['.js', '.mjs', '.cjs', '.ts', '.tsx', '.mts', '.cts', '.mtsx', '.ctsx', '.jsx'];

function isSchema(value: unknown): value is AnySchema {
  return typeof (value as Partial<AnySchema> | undefined)?.['~standard']?.validate === 'function';
}

/** A class of schemas, such as a `MapSchema`, stands for its instance. */
function isSchemaClass(value: unknown): value is new () => AnySchema {
  return typeof value === 'function' && '~standard' in Object(value.prototype);
}

function schemasIn(exported: unknown): Map<string, unknown> {
  const isUsable = (value: unknown): boolean => isSchema(value) || isSchemaClass(value);
  if (isUsable(exported)) return new Map([['default', exported]]);
  return new Map(Object.entries(exported ?? {}).filter(([, value]) => isUsable(value)));
}

function isModuleNamespace(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object Module]';
}

function isCommonJs(file: string, text: string): boolean {
  return /\.cjs$/i.test(file) || (/\.jsx?$/i.test(file) && !/(?:^|[;}]|\*\/)[ \t]*export[\s{*]/m.test(text));
}

/** Node gives all the exports of a CommonJS module as its default export, and only some of them by name. */
function exportedSchemas(exported: unknown, commonJs: boolean): Map<string, unknown> {
  const schemas = schemasIn(exported);
  const inner = (exported as { default?: { __esModule?: unknown } | null } | null | undefined)?.default;
  const isWrapped = (commonJs && isModuleNamespace(exported)) || inner?.__esModule === true || schemas.size === 0;
  return isWrapped ? new Map([...schemasIn(inner), ...schemas]) : schemas;
}

/** Runs a TypeScript or JavaScript module. */
export async function loadModule(file: string, options: ModuleOptions = {}): Promise<SchemaModule> {
  const { files = disk, live = false, alias = {}, plugins = [] } = options;
  const text = new TextDecoder().decode(readSchemaFile(file, files));
  const filename = realPath(file);
  const [{ createJiti }, { compilerOptionsFor }] = await Promise.all([import('jiti'), import('./tsconfig.js')]);
  const run = async (legacy: boolean): Promise<[Jiti, unknown]> => {
    const resolver = createJiti(filename, { ...(live && { fsCache: false }), extensions: EXTENSIONS });
    const loader = createJiti(filename, {
      ...compilerOptionsFor(filename, resolver, legacy),
      alias,
      transformOptions: { babel: { plugins } },
      extensions: EXTENSIONS,
      // Node's cache holds a CommonJS package without the default export that an import of it expects.
      moduleCache: false,
      interopDefault: false,
    });
    const running =
      options.run?.(filename) ??
      loader.evalModule(text, { filename, async: true, ...(live && { forceTranspile: true }) });
    return [loader, await unlessStuck(running)];
  };
  try {
    const [loader, exported] = await run(false).catch((error: unknown) => {
      if (!threwInDecorator(error)) throw error;
      // Experimental decorators need no tsconfig that says so. If they fail too, the first error is the one to tell.
      return run(true).catch(() => Promise.reject(error as Error));
    });
    const commonJs = isCommonJs(file, text);
    const schemas = exportedSchemas(exported, commonJs);
    const inDefault = !commonJs && schemas.size > 0 && schemasIn(exported).size === 0;
    const names = [...schemas.keys()];
    const schema = (name: string): AnySchema => {
      const found = schemas.get(name);
      // An instance would not heed the class's `static options`.
      const isOwnSchema = isSchema(found) && 'options' in found;
      return isSchemaClass(found) && !isOwnSchema ? new found() : (found as AnySchema);
    };
    const instances = names.filter((name) => !isSchemaClass(schemas.get(name)));
    return { names, instances, inDefault, commonJs, schema, text, loader };
  } catch (error) {
    throw new ModuleError(`${file} could not be loaded: ${reasonOf(error)}`, { cause: error });
  }
}

/** The export that a reference means: the one that it names, or else the default export, or the only schema. */
export function chooseExport({ names, instances }: SchemaModule, name: string | undefined, label: string): string {
  const only = [names, instances].find((list) => list.length === 1)?.[0];
  const chosen = name ?? (names.includes('default') ? 'default' : only);
  if (chosen !== undefined && names.includes(chosen)) return chosen;
  const missing = name === undefined ? '' : ` named ${name}`;
  if (names.length === 0) throw new ProjectError(`${label} exports no schema${missing}`);
  const cause = name === undefined ? 'several schemas' : `no schema${missing}`;
  throw new ProjectError(`${label} exports ${cause}: choose one of ${names.map((other) => `#${other}`).join(', ')}`);
}
