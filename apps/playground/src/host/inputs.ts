import { readFileSync, unwatchFile, watchFile } from 'node:fs';
import { sep } from 'node:path';
import { realPath } from '@kit/project';
import { byRealPath, versionOf, type Texts, type Versions } from '../versions.js';

/** The editor's own watchers see nothing outside a workspace, and not each file of a folder that moves. */
const POLL_MS = 400;

function saved(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch {
    return undefined;
  }
}

/** The versions that files have now: of the editor's text, or else of the disk's. */
export function versionsOf(files: readonly string[], texts: Texts): Versions {
  const shown = byRealPath(texts);
  return Object.fromEntries(files.map(realPath).map((file) => [file, versionOf(shown.get(file) ?? saved(file))]));
}

/** The texts behind one result. It watches their files. */
export class Inputs {
  private versions: Versions = {};

  constructor(private readonly onDiskChange: () => void) {}

  get files(): string[] {
    return Object.keys(this.versions);
  }

  set(versions: Versions): void {
    for (const file of this.files) if (!(file in versions)) unwatchFile(file, this.onDiskChange);
    for (const file of Object.keys(versions))
      if (!(file in this.versions)) watchFile(file, { interval: POLL_MS, persistent: false }, this.onDiskChange);
    this.versions = versions;
  }

  /** The files that are at or below a path. */
  at(path: string): string[] {
    const key = realPath(path);
    return this.files.filter((file) => file === key || file.startsWith(key + sep));
  }

  /** Those of some files that no longer have the text that the result was made from. */
  changed(files: readonly string[], texts: Texts): string[] {
    const now = versionsOf(files, texts);
    return files.filter((file) => now[file] !== this.versions[file]);
  }
}
