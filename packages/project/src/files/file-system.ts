import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';

/** How schemas and project files are read. An editor gives one that knows unsaved text. */
export interface FileSystem {
  /** Throws as Node's `readFileSync` does. */
  readonly read: (file: string) => Uint8Array;
  /** False for a folder or a device, too. */
  readonly isFile: (file: string) => boolean;
  /** The names in a folder, or none if it cannot be read. */
  readonly list: (folder: string) => string[];
}

function orElse<T>(action: () => T, fallback: T): T {
  try {
    return action();
  } catch {
    return fallback;
  }
}

/** The files as they are saved. */
export const disk: FileSystem = {
  read: (file) => readFileSync(file),
  isFile: (file) => orElse(() => statSync(file).isFile(), false),
  list: (folder) => orElse(() => readdirSync(folder), []),
};

/** An absolute path that can be compared. Editors write a Windows drive as `c:`, and shells as `C:`. */
export function fullPath(...parts: string[]): string {
  return resolve(...parts).replace(/^[a-z]:/, (drive) => drive.toUpperCase());
}

/** The absolute path of a file without symbolic links, by which Node knows a module. */
export function realPath(file: string): string {
  return fullPath(orElse(() => realpathSync(file), file));
}

/** A file's name for a message: relative, if it lies below the working folder. */
export function shortName(file: string): string {
  const name = relative('', file);
  return name === '' || name.startsWith(`..${sep}`) ? file : name;
}
