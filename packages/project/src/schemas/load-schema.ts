import type { AnySchema } from '@kit/core';
import { loadJsonSchema, type JsonSchemaOptions } from './json-schema-file.js';
import { chooseExport, loadModule, type ModuleOptions } from './module.js';
import { isModule, type SchemaReference } from './reference.js';

/** Options of `loadSchema`. */
export type LoadOptions = JsonSchemaOptions & ModuleOptions;

/** Runs a module for one of its exports, or imports a JSON Schema file. */
export async function loadSchema({ file, part }: SchemaReference, options: LoadOptions = {}): Promise<AnySchema> {
  if (!isModule(file)) return loadJsonSchema(file, part, options);
  const module = await loadModule(file, options);
  return module.schema(chooseExport(module, part, file));
}
