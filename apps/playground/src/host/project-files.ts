import { dirname } from 'node:path';
import {
  disk,
  mappedSchemas,
  projectFilesAbove,
  readProjectFile,
  type FileSystem,
  type ProjectFile,
  type SchemaReference,
} from '@kit/project';

/** The project files of a workspace at one moment, with their unsaved text. Each is read once. */
export class ProjectFiles {
  private readonly known = new Map<string, ProjectFile>();
  private readonly files: FileSystem;

  constructor(unsaved: Readonly<Record<string, string>>) {
    this.files = { ...disk, read: (file) => (file in unsaved ? Buffer.from(unsaved[file]!) : disk.read(file)) };
  }

  /** Those that have been read so far. */
  get all(): ProjectFile[] {
    return [...this.known.values()];
  }

  /** The schemas from the nearest project file that maps a file. One outside the workspace folder is not trusted. */
  async schemasFor(file: string, workspaceFolder: string): Promise<SchemaReference[]> {
    for (const path of projectFilesAbove(dirname(file), workspaceFolder, this.files)) {
      // It may have gone since it was found.
      const project = this.known.get(path) ?? (await readProjectFile(path, this.files).catch(() => undefined));
      if (!project) continue;
      this.known.set(path, project);
      const schemas = mappedSchemas(project, file);
      if (schemas.length > 0) return schemas;
    }
    return [];
  }
}
