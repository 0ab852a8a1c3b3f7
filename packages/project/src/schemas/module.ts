import type { AnySchema } from '@kit/core';
import type { Jiti } from 'jiti';
import { ModuleError, ProjectError, reasonOf } from '../errors.js';
import { disk, realPath, type FileSystem } from '../files/file-system.js';
import { readSchemaFile } from './schema-file.js';

/** How a module is run. */
export interface ModuleOptions {
  /** Gives the module's own text. What it imports is read through Node's `fs`. */
  readonly files?: FileSystem | undefined;
  /** Whether the text may be unsaved, so that Node must not load the file itself, and nothing is cached on disk. */
  readonly live?: boolean | undefined;
  /** Files that stand in for packages. */
  readonly alias?: Record<string, string> | undefined;
}

/** A module that has been run. */
export interface SchemaModule {
  /** The exports that are schemas, or classes of schemas. */
  readonly names: readonly string[];
  /** Those of them that are not classes. */
  readonly instances: readonly string[];
  readonly schema: (name: string) => AnySchema;
  readonly text: string;
  /** Imports as the module does. */
  readonly loader: Jiti;
}

function isSchema(value: unknown): value is AnySchema {
  return typeof (value as Partial<AnySchema> | undefined)?.['~standard']?.validate === 'function';
}

/** A class of schemas, such as a `MapSchema`, stands for its instance. */
function isSchemaClass(value: unknown): value is new () => AnySchema {
  return typeof value === 'function' && '~standard' in Object(value.prototype);
}

function schemasIn(exported: unknown): Map<string, unknown> {
  if (isSchema(exported)) return new Map([['default', exported]]);
  return new Map(Object.entries(exported ?? {}).filter(([, value]) => isSchema(value) || isSchemaClass(value)));
}

/** Runs a TypeScript or JavaScript module. */
export async function loadModule(file: string, options: ModuleOptions = {}): Promise<SchemaModule> {
  const { files = disk, live = false, alias = {} } = options;
  const text = new TextDecoder().decode(readSchemaFile(file, files));
  const filename = realPath(file);
  const { createJiti } = await import('jiti');
  try {
    const loader = createJiti(filename, {
      alias,
      ...(live && { fsCache: false }),
      moduleCache: false,
      interopDefault: false,
      tsconfigPaths: true,
    });
    const schemas = schemasIn(
      await loader.evalModule(text, { filename, async: true, ...(live && { forceTranspile: true }) }),
    );
    const names = [...schemas.keys()];
    const schema = (name: string): AnySchema => {
      const found = schemas.get(name);
      return isSchema(found) ? found : new (found as new () => AnySchema)();
    };
    return { names, instances: names.filter((name) => isSchema(schemas.get(name))), schema, text, loader };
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
