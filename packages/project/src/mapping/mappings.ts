import { basename, dirname, resolve } from 'node:path';
import type { Range } from '@kit/source';
import { excluderOf, findFiles, matcherOf } from '../files/globs.js';
import type { SchemaReference } from '../schemas/reference.js';

/** A glob, and the schema for the files that it matches. */
export interface Mapping {
  readonly glob: string;
  readonly schema: SchemaReference;
}

/** What a `kit.config.json` says. Its globs start in its folder. */
export interface ProjectFile {
  /** Its absolute path. */
  readonly file: string;
  readonly mappings: readonly (Mapping & { readonly range: Range })[];
  /** Globs that start with `!`. */
  readonly exclusions: readonly string[];
  /** What is wrong with it. An entry that makes no sense spoils no other. */
  readonly errors: readonly { readonly message: string; readonly range: Range }[];
}

const compiled = new WeakMap<ProjectFile, (file: string) => SchemaReference[]>();

function compile({ file: own, mappings, exclusions }: ProjectFile): (file: string) => SchemaReference[] {
  const isExcluded = excluderOf(exclusions, dirname(own));
  const matchers = mappings.map(({ glob }) => matcherOf(glob, dirname(own)));
  return (file) => {
    // `*.json` is meant for data, and not for project files.
    if (basename(file) === basename(own) || isExcluded(file)) return [];
    const schemas = mappings.filter((_, index) => matchers[index]!(file)).map(({ schema }) => schema);
    return [...new Map(schemas.map((schema) => [JSON.stringify(schema), schema])).values()];
  };
}

/** The schemas of all entries that match a file, each once. */
export function mappedSchemas(project: ProjectFile, file: string): SchemaReference[] {
  if (!compiled.has(project)) compiled.set(project, compile(project));
  return compiled.get(project)!(resolve(file));
}

/** The absolute paths of all files that a project file maps, and its entries that match none. */
export async function mappedFiles(
  project: ProjectFile,
): Promise<{ files: string[]; unmatched: ProjectFile['mappings'] }> {
  const found = await Promise.all(project.mappings.map(({ glob }) => findFiles(glob, dirname(project.file))));
  return {
    files: [...new Set(found.flat())].filter((file) => mappedSchemas(project, file).length > 0),
    unmatched: project.mappings.filter((_, index) => found[index]!.length === 0),
  };
}
