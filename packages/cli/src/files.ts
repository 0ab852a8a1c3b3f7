import { expandGlobs } from '@kit/project';
import { complain } from './terminal/streams.js';

/** The files that the arguments stand for. A glob that matches nothing is an error. */
export async function expand(patterns: readonly string[]): Promise<string[]> {
  const { files, unmatched } = await expandGlobs(patterns);
  for (const pattern of unmatched) complain('no file matches', pattern);
  return files;
}
