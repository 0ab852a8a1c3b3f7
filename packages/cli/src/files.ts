import { dataFormatOf, expandGlobs, readRefs, type DataFormat, type FileSystem, type LoadOptions } from '@kit/project';
import { complain } from './terminal/streams.js';

/** The files that the arguments stand for. A glob that matches nothing is an error. */
export async function expand(patterns: readonly string[]): Promise<string[]> {
  const { files, unmatched } = await expandGlobs(patterns);
  for (const pattern of unmatched) complain('no file matches', pattern);
  return files;
}

/** The format of a data file, or of standard input for `-`. `given` is that of `--input-format`. */
export function formatOf(path: string, given: DataFormat | undefined): DataFormat {
  const format = given ?? (path === '-' ? 'json' : dataFormatOf(path));
  if (!format) throw new Error('its name does not say what format it has: pass --input-format');
  return format;
}

/** The flags that say how a JSON Schema file is read. */
export interface SchemaFlags extends Pick<LoadOptions, 'dialect' | 'assertFormats'> {
  readonly ref?: readonly string[];
}

/** How to load schemas from these files, with the documents of `--ref`. */
export async function loadOptionsOf(
  { dialect, assertFormats, ref = [] }: SchemaFlags,
  files: FileSystem,
): Promise<LoadOptions> {
  return { dialect, assertFormats, files, refs: await readRefs(await expand(ref), files) };
}
