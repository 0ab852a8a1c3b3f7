import { basename, dirname } from 'node:path';
import {
  dataFormatOf,
  disk,
  mappedSchemas,
  placeIn,
  PROJECT_FILE,
  projectFilesAbove,
  readProjectFile,
  type FileSystem,
  type ProjectFile,
  type SchemaReference,
} from '@kit/project';
import type { Texts } from '../versions.js';

/** The schemas that are to check a file, and why one that may be meant for it cannot. */
export interface Found {
  readonly schemas: readonly SchemaReference[];
  readonly fault?: string | undefined;
}

/** The project files of a workspace at one moment, with the text that the editor has. Each is read once. */
export class ProjectFiles {
  private readonly known = new Map<string, ProjectFile>();
  private readonly files: FileSystem;

  constructor(texts: Texts) {
    this.files = { ...disk, read: (file) => (file in texts ? Buffer.from(texts[file]!) : disk.read(file)) };
  }

  /** Those that have been read so far. */
  get all(): ProjectFile[] {
    return [...this.known.values()];
  }

  /** Nothing for a file that has gone since it was found. */
  async read(path: string): Promise<ProjectFile | undefined> {
    const project = this.known.get(path) ?? (await readProjectFile(path, this.files).catch(() => undefined));
    if (project) this.known.set(path, project);
    return project;
  }

  /** The schemas from the nearest project file that maps a file. One outside the workspace folder is not trusted. */
  async schemasFor(file: string, workspaceFolder: string): Promise<Found> {
    let fault: string | undefined;
    for (const path of projectFilesAbove(dirname(file), workspaceFolder, this.files)) {
      const project = await this.read(path);
      const schemas = project ? mappedSchemas(project, file) : [];
      if (schemas.length > 0) return { schemas, fault };
      // What cannot be read of it may be the entry for this file.
      const [error] = project?.errors ?? [];
      if (error && (dataFormatOf(file) ?? 'markdown') !== 'markdown' && basename(file) !== PROJECT_FILE)
        fault ??= `${placeIn(PROJECT_FILE, error.range)}: ${error.message}`;
    }
    return { schemas: [], fault };
  }
}
