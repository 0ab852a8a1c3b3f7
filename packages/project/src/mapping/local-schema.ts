import { fileURLToPath } from 'node:url';
import { shorten } from '@kit/core/internal';
import { ProjectError } from '../errors.js';
import { disk } from '../files/file-system.js';
import { fileWithId } from '../schemas/ids.js';
import type { LoadOptions } from '../schemas/load-schema.js';
import { isModule, parseReference, type SchemaReference } from '../schemas/reference.js';
import { PROJECT_FILE } from './project-file.js';

/** An address that is not on this machine. One letter before a colon is a Windows drive. */
const REMOTE = /^(?:(?!file:)[a-z][a-z\d+.-]+:|[\\/]{2}|file:\/\/(?!\/[^\\/]))/i;

function decoded(text: string): string {
  try {
    return text.startsWith('file:') ? fileURLToPath(text) + new URL(text).hash : decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The JSON Schema file that a data file in this folder names, if it is on this machine. */
export function localSchema(
  name: string,
  folder: string,
  subject: string,
  { files = disk, refs = new Map<string, string[]>() }: LoadOptions = {},
): SchemaReference | undefined {
  const remote = REMOTE.test(name);
  const spellings = remote ? [] : [name, decoded(name)].map((text) => parseReference(text, folder));
  if (spellings.some(({ file }) => isModule(file)))
    throw new ProjectError(
      `${subject} names a module as its schema, and a data file may name only a JSON Schema: pass it with --schema, or map it in ${PROJECT_FILE}`,
    );
  const local = spellings.find(({ file }) => files.isFile(file));
  if (local) return local;
  const file = fileWithId(refs, name);
  if (file !== undefined && !isModule(file)) return { file, part: name.split('#')[1] || undefined };
  if (!remote) throw new ProjectError(`${subject} names the schema ${shorten(name, 200)}, which is not a file`);
  return undefined;
}
