import { pathToFileURL } from 'node:url';
import type { Schema } from '@kit/core';
import { fromJsonSchema, type ImportOptions } from '@kit/json-schema';
import { ProjectError, reasonOf } from '../errors.js';
import { disk, type FileSystem } from '../files/file-system.js';
import { Documents, type Missing } from './documents.js';
import type { Ids } from './ids.js';

/** How a JSON Schema file is imported. */
export interface JsonSchemaOptions extends Pick<ImportOptions, 'dialect' | 'assertFormats'> {
  readonly files?: FileSystem | undefined;
  /** More documents, from `readRefs`. */
  readonly refs?: Ids | undefined;
}

async function addMissing(missing: Missing, documents: Documents, file: string): Promise<void> {
  const subject = `${file} refers to ${documents.inUsersWords(missing.uri)}`;
  try {
    if (await documents.supply(missing)) return;
  } catch (cause) {
    throw new ProjectError(`${subject}. ${reasonOf(cause)}`, { cause });
  }
  throw new ProjectError(`${subject}, and nothing is fetched: save it beside the schema, or pass it with --ref`);
}

/** Calls `use` on a JSON Schema file, and again with each file that its error says is missing. Nothing is fetched. */
export async function withDocuments<T>(
  file: string,
  { files = disk, refs }: JsonSchemaOptions,
  use: (root: unknown, documents: ReadonlyMap<string, unknown>, inUsersWords: (message: string) => string) => T,
): Promise<T> {
  const documents = new Documents(files, refs);
  const root = await documents.add(file);
  for (;;) {
    try {
      return use(root, documents.byAddress, (message) => documents.inUsersWords(message));
    } catch (error) {
      if (error instanceof ProjectError) throw error;
      const { uri, nearby, message } = error as Error & Partial<Missing>;
      if (uri === undefined) throw new ProjectError(`${file}: ${documents.inUsersWords(message)}`, { cause: error });
      await addMissing({ uri, nearby: nearby ?? uri }, documents, file);
    }
  }
}

/** Imports a JSON Schema file, or the part at a fragment, with the files that it refers to. */
export function loadJsonSchema(
  file: string,
  fragment: string | undefined,
  options: JsonSchemaOptions,
): Promise<Schema> {
  const { dialect, assertFormats } = options;
  return withDocuments(file, options, (root, documents) => {
    const { $schema, openapi } = Object(root) as { $schema?: unknown; openapi?: string | number };
    if (openapi !== undefined && fragment === undefined && /^3(?:\.|$)/.test(String(openapi)))
      throw new ProjectError(
        `${file} is an OpenAPI description: name a schema in it, as in ${file}#/components/schemas/Pet`,
      );
    const entry =
      fragment === undefined
        ? root
        : { $schema: openapi === undefined ? $schema : undefined, $ref: `${pathToFileURL(file).href}#${fragment}` };
    return fromJsonSchema(entry, { dialect, assertFormats, documents });
  });
}

/** The meta-schema at an address, which Kit carries. */
export function loadMetaSchema(address: string): Schema | undefined {
  try {
    return fromJsonSchema({ $ref: address });
  } catch {
    return undefined;
  }
}
