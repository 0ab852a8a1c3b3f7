import { parseSource } from '@kit/source';
import { dataFormatOf } from '../files/data-format.js';
import { placeIn, ProjectError, reasonOf } from '../errors.js';
import type { FileSystem } from '../files/file-system.js';

/** The bytes of a module or a JSON Schema. */
export function readSchemaFile(file: string, files: FileSystem): Uint8Array {
  try {
    return files.read(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const state = code === 'ENOENT' || code === 'ENOTDIR' ? 'does not exist' : code === 'EISDIR' && 'is a folder';
    throw new ProjectError(state ? `The schema file ${file} ${state}` : `${file}: ${reasonOf(error)}`, {
      cause: error,
    });
  }
}

/** The value in a JSON Schema file. */
export async function readDocument(file: string, files: FileSystem): Promise<unknown> {
  const named = dataFormatOf(file);
  const format = named === 'yaml' || named === 'json5' ? named : 'jsonc';
  const { documents, errors } = await parseSource(readSchemaFile(file, files), format);
  const [error] = errors;
  if (error) throw new ProjectError(`${placeIn(file, error.range)}: ${error.message}`);
  if (documents.length > 1) throw new ProjectError(`${file} holds several documents, and a schema is one`);
  return documents[0]!.value;
}
