import { constants, existsSync } from 'node:fs';
import { copyFile, mkdir, readdir, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';

/** A playground is `NAME.playground.ts` and, beside it, `NAME.playground.json` or the like. */
export interface PlaygroundFiles {
  readonly schema: string;
  readonly data: string;
}

export const SCHEMA_SUFFIX = '.playground.ts';
/** Where there are several data files, the first of these counts. */
export const DATA_EXTENSIONS: readonly string[] = ['json', 'jsonc', 'yaml', 'yml', 'toml'];

/** The playground that a file is part of, if it is named like that. Its other file may not exist. */
export function playgroundOf(file: string): PlaygroundFiles | undefined {
  const extension = /\.playground\.(\w+)$/.exec(file)?.[1] ?? '';
  const stem = file.slice(0, -extension.length);
  if (DATA_EXTENSIONS.includes(extension)) return { schema: `${stem}ts`, data: file };
  if (extension !== 'ts') return undefined;
  return { schema: file, data: DATA_EXTENSIONS.map((one) => stem + one).find(existsSync) ?? `${stem}json` };
}

/** What comes before `.playground.ts`. */
export function nameOf({ schema }: PlaygroundFiles): string {
  return basename(schema, SCHEMA_SUFFIX);
}

/** The files of a copy whose schema is to be at or near this path: `a`, `a.ts` and `a.playground.ts` are one name. */
export function renamed({ data }: PlaygroundFiles, path: string): PlaygroundFiles {
  const stem = path.replace(/\.ts$/, '').replace(/\.playground$/, '');
  return { schema: stem + SCHEMA_SUFFIX, data: stem + data.slice(data.lastIndexOf('.playground.')) };
}

/** Copies a playground into a folder, under a name that is not yet taken there. */
export async function copyInto(folder: string, original: PlaygroundFiles): Promise<PlaygroundFiles> {
  await mkdir(folder, { recursive: true });
  for (let count = 1; ; count++) {
    const copy = renamed(original, join(folder, nameOf(original) + (count > 1 ? `-${count}` : '')));
    if (existsSync(copy.schema) || existsSync(playgroundOf(copy.schema)!.data)) continue;
    await copyFile(original.schema, copy.schema, constants.COPYFILE_EXCL);
    await copyFile(original.data, copy.data, constants.COPYFILE_EXCL);
    return copy;
  }
}

/** The schema files of the playgrounds in a folder, the one saved last first. */
export async function listPlaygrounds(folder: string): Promise<string[]> {
  const names = existsSync(folder) ? await readdir(folder) : [];
  const files = names.filter((name) => name.endsWith(SCHEMA_SUFFIX)).map((name) => join(folder, name));
  const dated = await Promise.all(files.map(async (file) => ({ file, time: (await stat(file)).mtimeMs })));
  return dated.sort((a, b) => b.time - a.time).map(({ file }) => file);
}
