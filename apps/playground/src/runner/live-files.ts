// The module loader has no hook for a file's text, so this process reads the editor's text in place of the disk's.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { fileURLToPath } from 'node:url';
import { disk, realPath, type FileSystem } from '@kit/project';
import { byRealPath, versionOf, type Texts } from '../versions.js';
import { isOwnFile } from './failure.js';

/** The versions of the user's files as they were read, by `realPath`. */
export type Snapshot = Map<string, string>;

const readDisk = fs.readFileSync;
let shown = new Map<string, string>();
let recording: Snapshot | undefined;

function contents(file: string): Buffer | undefined {
  const text = shown.get(file);
  try {
    return text === undefined ? readDisk(file) : Buffer.from(text);
  } catch {
    return undefined;
  }
}

function readLive(...[path, options]: Parameters<typeof readDisk>): string | Buffer {
  const given = typeof path === 'string' ? path : path instanceof URL ? fileURLToPath(path) : undefined;
  const file = given && realPath(given);
  if (!file || !isOwnFile(file)) return readDisk(path, options);
  const bytes = contents(file);
  recording?.set(file, versionOf(bytes));
  if (!bytes) return readDisk(path, options);
  const encoding = typeof options === 'string' ? options : options?.encoding;
  return encoding ? bytes.toString(encoding) : Buffer.from(bytes);
}

/** The files as the editor shows them. */
export const liveFiles: FileSystem = { ...disk, read: (file) => readLive(file) as Buffer };

/** From now on, these texts stand in for their files. */
export function followEditor(texts: Texts): void {
  shown = byRealPath(texts);
  if (fs.readFileSync !== readDisk) return;
  fs.readFileSync = readLive as typeof readDisk;
  syncBuiltinESMExports();
}

/** Notes in the snapshot each of the user's files that the action reads. */
export async function recordReads<T>(snapshot: Snapshot, action: () => Promise<T>): Promise<T> {
  recording = snapshot;
  try {
    return await action();
  } finally {
    recording = undefined;
  }
}

/** The files that no longer read as they did. */
export function changedFiles(snapshot: Snapshot): string[] {
  return [...snapshot].filter(([file, version]) => versionOf(contents(file)) !== version).map(([file]) => file);
}
