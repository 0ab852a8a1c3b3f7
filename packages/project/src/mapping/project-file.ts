import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isObject } from '@kit/core/internal';
import { parseSource, type SourceDocument } from '@kit/source';
import { ProjectError, reasonOf } from '../errors.js';
import { disk, shortName, type FileSystem } from '../files/file-system.js';
import { isExclusion } from '../files/globs.js';
import { parseReference } from '../schemas/reference.js';
import type { ProjectFile } from './mappings.js';

/** The name of the file that maps a project's files to schemas. */
export const PROJECT_FILE = 'kit.config.json';

const EXAMPLE = '{ "schemas": { "config/*.yaml": "src/config.ts#Config" } }';

/** The project files in a folder and above it, nearest first. The search ends at `top`, or at a repository's root. */
export function projectFilesAbove(start: string, top?: string, files: FileSystem = disk): string[] {
  const found: string[] = [];
  for (let folder = resolve(start); ; folder = dirname(folder)) {
    if (files.isFile(join(folder, PROJECT_FILE))) found.push(join(folder, PROJECT_FILE));
    if (folder === top || folder === dirname(folder) || existsSync(join(folder, '.git'))) return found;
  }
}

/** What is wrong with an entry's value. */
function faultOf(target: unknown, excludes: boolean): string | undefined {
  if (target === null) return undefined;
  if (excludes) return 'A glob that starts with ! excludes files, so it maps to null';
  if (typeof target !== 'string' || target.trim() === '')
    return 'Expected a schema, such as "schema.json" or "module.ts#name"';
  return /^https?:\/\//i.test(target) ? 'Nothing is fetched: save the schema, and give its path' : undefined;
}

function interpret(document: SourceDocument, file: string): ProjectFile {
  const mappings: ProjectFile['mappings'][number][] = [];
  const exclusions: string[] = [];
  const errors: ProjectFile['errors'][number][] = [];
  const refuse = (message: string, path: string[], code = ''): void => {
    errors.push({ message, range: document.locate({ path, code }) });
  };
  const config = isObject(document.value) ? document.value : {};
  for (const key of Object.keys(config).filter((each) => each !== 'schemas' && each !== '$schema'))
    refuse(`Unknown key. The file holds "schemas", as in ${EXAMPLE}`, [key], 'unknown_key');
  if (!isObject(config.schemas) && errors.length === 0) refuse(`Expected an object such as ${EXAMPLE}`, ['schemas']);
  for (const [glob, target] of isObject(config.schemas) ? Object.entries(config.schemas) : []) {
    const path = ['schemas', glob];
    const excludes = isExclusion(glob, dirname(file));
    const fault = faultOf(target, excludes);
    if (glob.trim() === '') refuse('Expected a path or a glob', path, 'invalid_key');
    else if (fault) refuse(fault, path);
    else if (excludes) exclusions.push(glob);
    else if (typeof target === 'string')
      mappings.push({ glob, schema: parseReference(target, dirname(file)), range: document.locate({ path }) });
  }
  return { file, mappings, exclusions, errors };
}

/** Reads a project file, in which comments and trailing commas are allowed. */
export async function readProjectFile(file: string, files: FileSystem = disk): Promise<ProjectFile> {
  let bytes: Uint8Array;
  try {
    bytes = files.read(file);
  } catch (cause) {
    throw new ProjectError(`${shortName(file)}: ${reasonOf(cause)}`, { cause });
  }
  const { documents, errors } = await parseSource(bytes, 'jsonc');
  return documents[0] ? interpret(documents[0], file) : { file, mappings: [], exclusions: [], errors };
}
