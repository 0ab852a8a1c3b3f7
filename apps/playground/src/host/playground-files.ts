import { existsSync } from 'node:fs';
import { mkdir, readdir, stat, writeFile } from 'node:fs/promises';
import { basename, extname, join } from 'node:path';

/** A playground is `NAME.playground.ts` and, beside it, `NAME.playground.json` or the like. */
export interface PlaygroundFiles {
  readonly schema: string;
  readonly data: string;
}

/** The texts of a playground that is yet to be written. */
export interface NewPlayground {
  readonly name: string;
  readonly schema: string;
  readonly data: string;
  /** Of the data file, without the dot. */
  readonly extension: string;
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

function filesAt(stem: string, extension: string): PlaygroundFiles {
  return { schema: stem + SCHEMA_SUFFIX, data: `${stem}.playground.${extension}` };
}

/** The files of a copy that is to be at or near this path: `a`, `a.ts`, `a.playground.ts` and `a.playground.json` are one name. */
export function renamed({ data }: PlaygroundFiles, path: string): PlaygroundFiles {
  const stem = path.replace(/(?:\.playground)?(?:\.(?:ts|jsonc?|ya?ml|toml))?$/, '');
  return filesAt(stem, extname(data).slice(1));
}

/** The data files of an earlier playground of this name that would open in place of its own. */
export function shadowing({ data }: PlaygroundFiles): string[] {
  const stem = data.slice(0, -extname(data).length);
  const earlier = DATA_EXTENSIONS.slice(0, DATA_EXTENSIONS.indexOf(extname(data).slice(1)));
  return earlier.map((extension) => `${stem}.${extension}`).filter(existsSync);
}

/** Writes a playground into a folder, under a name that is not yet taken there. */
export async function writeInto(
  folder: string,
  { name, schema, data, extension }: NewPlayground,
): Promise<PlaygroundFiles> {
  await mkdir(folder, { recursive: true });
  for (let count = 1; ; count++) {
    const files = filesAt(join(folder, name + (count > 1 ? `-${count}` : '')), extension);
    if (existsSync(files.schema) || existsSync(playgroundOf(files.schema)!.data)) continue;
    await writeFile(files.schema, schema, { flag: 'wx' });
    await writeFile(files.data, data, { flag: 'wx' });
    return files;
  }
}

/** The schema files of the playgrounds in a folder, the one saved last first. */
export async function listPlaygrounds(folder: string): Promise<string[]> {
  const names = existsSync(folder) ? await readdir(folder) : [];
  const files = names.filter((name) => name.endsWith(SCHEMA_SUFFIX)).map((name) => join(folder, name));
  const dated = await Promise.all(files.map(async (file) => ({ file, time: (await stat(file)).mtimeMs })));
  return dated.sort((a, b) => b.time - a.time).map(({ file }) => file);
}
