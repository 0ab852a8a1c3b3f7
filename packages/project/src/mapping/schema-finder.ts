import { dirname, resolve } from 'node:path';
import type { AnySchema } from '@kit/core';
import { shorten } from '@kit/core/internal';
import type { Source, SourceDocument } from '@kit/source';
import type { DataFormat } from '../files/data-format.js';
import { placeIn, ProjectError, STDIN } from '../errors.js';
import { disk, shortName } from '../files/file-system.js';
import { loadMetaSchema } from '../schemas/json-schema-file.js';
import { loadSchema, type LoadOptions } from '../schemas/load-schema.js';
import type { SchemaReference } from '../schemas/reference.js';
import { localSchema } from './local-schema.js';
import { mappedSchemas, type ProjectFile } from './mappings.js';
import { namedSchemas } from './named-schemas.js';
import { PROJECT_FILE, projectFilesAbove, readProjectFile } from './project-file.js';

function remembered<T>(known: Map<string, T>, key: string, make: () => T): T {
  if (!known.has(key)) known.set(key, make());
  return known.get(key)!;
}

/** Finds the schemas for files, and loads each once. */
export class SchemaFinder {
  private readonly options: LoadOptions;
  private readonly schemas = new Map<string, Promise<AnySchema>>();
  private readonly metaSchemas = new Map<string, AnySchema | undefined>();
  private readonly projects = new Map<string, Promise<ProjectFile>>();
  private readonly above = new Map<string, string[]>();

  constructor(options: LoadOptions = {}) {
    this.options = { ...options, modules: new Map() };
  }

  /** Reads a project file, and throws the first thing that is wrong with it. */
  project(file: string): Promise<ProjectFile> {
    return remembered(this.projects, file, async () => {
      const project = await readProjectFile(file, this.options.files);
      const [error] = project.errors;
      if (!error) return project;
      throw new ProjectError(`${placeIn(shortName(file), error.range)}: ${error.message}`);
    });
  }

  /** The schemas that a project file maps a file to. */
  async mapped(project: ProjectFile, file: string): Promise<AnySchema[]> {
    const schemas: AnySchema[] = [];
    for (const reference of mappedSchemas(project, file)) {
      const { file: home } = reference;
      if (!(this.options.files ?? disk).isFile(home)) {
        const { range } = project.mappings.find(({ schema }) => schema.file === home)!;
        throw new ProjectError(
          `${placeIn(shortName(project.file), range)}: The schema file ${shortName(home)} does not exist`,
        );
      }
      schemas.push(await this.load(reference));
    }
    return schemas;
  }

  /** For each document: the local schema that it names, or else the project's. Standard input has no `file`. */
  async find(source: Source, format: DataFormat, file?: string): Promise<(document: SourceDocument) => AnySchema[]> {
    const names = namedSchemas(source, format);
    const found = new Map<string | undefined, AnySchema[]>();
    for (const document of source.documents) {
      const name = names.get(document);
      if (!found.has(name)) found.set(name, await this.schemasFor(name, file));
    }
    return (document) => found.get(names.get(document))!;
  }

  private async schemasFor(name: string | undefined, file: string | undefined): Promise<AnySchema[]> {
    const folder = file === undefined ? resolve() : dirname(resolve(file));
    const subject = file ?? STDIN;
    const named = name === undefined ? undefined : localSchema(name, folder, subject, this.options);
    if (named) return [await this.load(named)];
    for (const path of file === undefined ? [] : new Set([...this.projectsAbove(folder), ...this.projectsAbove('')])) {
      const schemas = await this.mapped(await this.project(path), subject);
      if (schemas.length > 0) return schemas;
    }
    if (name === undefined)
      throw new ProjectError(
        `${subject} has no schema: pass --schema, name one in the file, or map it in ${PROJECT_FILE}`,
      );
    const meta = remembered(this.metaSchemas, name, () => loadMetaSchema(name));
    if (meta) return [meta];
    throw new ProjectError(
      `${subject} names the schema ${shorten(name, 200)}, and nothing is fetched: save it, and pass it with --ref or --schema`,
    );
  }

  private projectsAbove(folder: string): string[] {
    return remembered(this.above, folder, () => projectFilesAbove(folder, undefined, this.options.files));
  }

  private load({ file, part }: SchemaReference): Promise<AnySchema> {
    const key = JSON.stringify([file, part]);
    return remembered(this.schemas, key, () => loadSchema({ file: shortName(file), part }, this.options));
  }
}
