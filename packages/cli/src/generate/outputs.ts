import { existsSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { GeneratedFile } from '@kit/codegen';
import { headerFor, isGenerated, originOf } from '@kit/codegen/internal';
import { readOutput, writeFiles } from '../write-files.js';

/** A file to write, and what is there now. */
export interface Output {
  readonly file: string;
  readonly text: string;
  readonly current: string | undefined;
}

/** The origin of every schema that is made from samples. Any other is the name of a file beside the output. */
export const SAMPLES = 'sample data';

/** An output, unless it would replace a file of the user's or the output of another source. */
export function outputOf(file: string, origin: string, source: string): Output {
  const current = readOutput(file);
  if (current !== undefined && !isGenerated(current))
    throw new Error(`kit generate did not write ${file}, and will not replace it`);
  const other = current === undefined ? origin : originOf(current);
  // A source that is gone has been renamed.
  if (other !== origin && (other === undefined || other === SAMPLES || existsSync(join(dirname(file), other))))
    throw new Error(`${file} was generated from ${other ?? 'TypeScript types'}: rename one source, or delete it`);
  return { file, text: `${headerFor(origin)}\n${source}`, current };
}

export function save(outputs: readonly Output[], check: boolean | undefined): GeneratedFile[] {
  const changed = outputs.filter(({ text, current }) => text !== current);
  if (!check) {
    for (const { file } of changed) mkdirSync(dirname(file), { recursive: true });
    writeFiles(changed);
  }
  return outputs.map(({ file, text, current }) => ({
    file,
    status: text === current ? 'unchanged' : check ? 'stale' : 'written',
  }));
}
