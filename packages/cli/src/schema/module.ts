import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { AnySchema } from '@kit/core';
import { createJiti } from 'jiti';
import { reasonOf } from '../terminal/streams.js';

function isSchema(value: unknown): value is AnySchema {
  return typeof (value as Partial<AnySchema> | undefined)?.['~standard']?.validate === 'function';
}

/** A class of schemas, such as a `MapSchema`, stands for its instance. */
function isSchemaClass(value: unknown): value is new () => AnySchema {
  return typeof value === 'function' && '~standard' in Object(value.prototype);
}

async function exportsOf(file: string): Promise<[string, unknown][]> {
  if (!existsSync(file)) throw new Error(`The schema file ${file} does not exist`);
  const path = resolve(file);
  try {
    const exported = await createJiti(path, { interopDefault: false, tsconfigPaths: true }).import(path);
    return isSchema(exported) ? [['default', exported]] : Object.entries(exported ?? {});
  } catch (error) {
    throw new Error(`${file} could not be loaded: ${reasonOf(error)}`, { cause: error });
  }
}

/** Runs a module for the schema that it exports under a name: by default its default export, or its only schema. */
export async function loadModuleSchema(file: string, name: string | undefined): Promise<AnySchema> {
  const schemas = new Map((await exportsOf(file)).filter(([, value]) => isSchema(value) || isSchemaClass(value)));
  const names = [...schemas.keys()];
  const found = schemas.get(name ?? (names.length === 1 ? names[0]! : 'default'));
  if (found) return isSchema(found) ? found : new (found as new () => AnySchema)();
  const missing = name === undefined ? '' : ` named ${name}`;
  if (names.length === 0) throw new Error(`${file} exports no schema${missing}`);
  const cause = name === undefined ? 'several schemas' : `no schema${missing}`;
  throw new Error(`${file} exports ${cause}: choose one of ${names.map((other) => `#${other}`).join(', ')}`);
}
