import { basename, dirname, posix, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Schema } from '@kit/core';
import { fromJsonSchema, type ImportOptions } from '@kit/json-schema';
import { ProjectError } from '../errors.js';
import { disk, type FileSystem } from '../files/file-system.js';
import { readDocument } from './schema-file.js';

/** How a JSON Schema file is imported. */
export interface JsonSchemaOptions extends Pick<ImportOptions, 'dialect' | 'assertFormats'> {
  readonly files?: FileSystem | undefined;
}

function idOf(document: unknown): string | undefined {
  const { $id, id } = Object(document) as Record<string, unknown>;
  return [$id, id].find((value) => typeof value === 'string');
}

/**
 * The file for an address. A relative reference in a document that has an `$id` resolves to an address beside that
 * `$id`, and so stands for a file at the same place beside the document.
 */
function fileFor(uri: string, folder: string, homes: ReadonlyMap<string, string>): string | undefined {
  if (uri.startsWith('file:')) return fileURLToPath(uri);
  const [id, file] = [...homes].findLast(([other]) => URL.canParse(uri) && siteOf(other) === siteOf(uri)) ?? [];
  if (id === undefined) return URL.canParse(uri) ? undefined : resolve(folder, decodeURIComponent(uri));
  const from = posix.dirname(`${new URL(id).pathname}.`);
  return resolve(dirname(file!), decodeURIComponent(posix.relative(from, new URL(uri).pathname)));
}

function siteOf(uri: string): string {
  const { protocol, host } = new URL(uri);
  return `${protocol}//${host}`;
}

/** Imports a JSON Schema file, or the part at a fragment, with the files that it refers to. Nothing is fetched. */
export async function loadJsonSchema(
  file: string,
  fragment: string | undefined,
  { files = disk, dialect, assertFormats }: JsonSchemaOptions,
): Promise<Schema> {
  const root = await readDocument(file, files);
  const name = encodeURIComponent(basename(file));
  const documents = new Map([[name, root]]);
  const { $schema } = Object(root) as { $schema?: unknown };
  const entry = fragment === undefined ? root : { $schema, $ref: `${name}#${fragment}` };
  /** The file of each document that has an absolute `$id`. */
  const homes = new Map<string, string>();
  const note = (document: unknown, home: string): void => {
    const id = idOf(document);
    if (id !== undefined && URL.canParse(id)) homes.set(id, home);
  };
  note(root, file);
  for (;;) {
    try {
      return fromJsonSchema(entry, { dialect, assertFormats, documents });
    } catch (error) {
      const { uri, message } = error as Error & { uri?: string };
      if (uri === undefined) throw new ProjectError(`${file}: ${message}`, { cause: error });
      const other = fileFor(uri, dirname(file), homes);
      if (other === undefined)
        throw new ProjectError(
          `${file} refers to ${uri}, and nothing is fetched: save it, and refer to it by a relative path`,
          { cause: error },
        );
      const document = await readDocument(other, files).catch((cause: unknown) => {
        throw new ProjectError(`${file} refers to ${uri}. ${(cause as Error).message}`, { cause });
      });
      documents.set(uri, document);
      note(document, other);
    }
  }
}
