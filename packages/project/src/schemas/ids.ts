import { join, resolve } from 'node:path';
import { ProjectError } from '../errors.js';
import { disk, realPath, shortName, type FileSystem } from '../files/file-system.js';
import { isJsonOrYaml } from './reference.js';
import { readDocument } from './schema-file.js';

/** Files by the `$id` of their documents. */
export type Ids = ReadonlyMap<string, readonly string[]>;

/** The `$id` of a schema, or its `id` in draft 4. */
export function idOf(schema: unknown): string | undefined {
  const { $id, id } = Object(schema) as Record<string, unknown>;
  return [$id, id].find((value) => typeof value === 'string');
}

/** An address without its fragment, spelt in one way. A relative one starts with a slash. */
function keyOf(address: string): string {
  const bare = address.split('#', 1)[0]!;
  return URL.canParse(bare) ? new URL(bare).href : `/${bare.replace(/^(?:\.{0,2}\/)+/, '')}`;
}

function note(ids: Map<string, string[]>, document: unknown, file: string): void {
  const key = keyOf(idOf(document) ?? '');
  const known = ids.get(key) ?? [];
  if (key !== '/' && !known.some((other) => realPath(other) === realPath(file)))
    ids.set(key, [...known, resolve(file)]);
}

/** The one file whose `$id` is an address. A relative `$id` has no known base, so it need only be the address's end. */
export function fileWithId(ids: Ids, address: string): string | undefined {
  const key = keyOf(address);
  const ends = Array.from(key.matchAll(/\//g), ({ index }) => key.slice(index));
  const [file, other] = [key, ...ends].map((each) => ids.get(each)).find(Boolean) ?? [];
  if (other !== undefined) throw new ProjectError(`${shortName(file!)} and ${shortName(other)} have the same $id`);
  return file;
}

/** Reads further documents that schemas may refer to by `$id`. Those without one are found by their paths anyway. */
export async function readRefs(paths: readonly string[], files: FileSystem = disk): Promise<Ids> {
  const ids = new Map<string, string[]>();
  for (const file of paths) note(ids, await readDocument(file, files), file);
  return ids;
}

/** The ids of the documents in a folder. Other files may lie there, so one that cannot be read is passed over. */
export async function idsInFolder(folder: string, files: FileSystem): Promise<Ids> {
  const ids = new Map<string, string[]>();
  for (const file of files.list(folder).map((name) => join(folder, name))) {
    if (isJsonOrYaml(file) && files.isFile(file))
      note(ids, await readDocument(file, files).catch(() => undefined), file);
  }
  return ids;
}
