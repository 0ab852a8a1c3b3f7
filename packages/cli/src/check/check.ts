import { createReadStream, statSync } from 'node:fs';
import type { AnySchema } from '@kit/core';
import type { Dialect } from '@kit/json-schema';
import { checkSource, loadSchema, MOST_ISSUES, parseReference, reasonOf } from '@kit/project';
import { formatOf, streamSource, type Format } from '@kit/source';
import { expand } from '../files.js';
import { INVALID, settle } from '../terminal/exit.js';
import { complain, print, remark } from '../terminal/streams.js';
import { Progress } from './progress.js';
import { REPORTERS, type Reporter, type Totals } from './reporters.js';

/** The flags of `kit check`. */
export interface CheckOptions {
  readonly schema: string;
  readonly format: keyof typeof REPORTERS;
  readonly inputFormat?: Format;
  readonly dialect?: Dialect;
  readonly assertFormats: boolean;
}

function sizeOf(file: string): number {
  const stats = statSync(file);
  if (stats.isDirectory()) throw new Error(`it is a folder: name its files with a glob, such as "${file}/**/*.json"`);
  return stats.size;
}

/** Reports what is wrong in one file, and returns how many issues that is. */
async function checkFile(
  path: string,
  given: Format | undefined,
  schemas: readonly AnySchema[],
  reporter: Reporter,
): Promise<number> {
  const piped = path === '-';
  const file = piped ? '<stdin>' : path;
  const progress = new Progress(file, piped ? 0 : sizeOf(path));
  const format = given ?? (piped ? 'json' : formatOf(path));
  if (!format) throw new Error('its name does not say what format it has: pass --input-format');
  const secret = format === 'env';
  let count = 0;
  try {
    for await (const source of streamSource(progress.follow(piped ? process.stdin : createReadStream(path)), format)) {
      const { findings, truncated, thrown } = await checkSource(source, { format, schemasFor: () => schemas, secret });
      if (thrown) {
        const reason = secret ? 'its message is not shown, since it may quote a value' : reasonOf(thrown.error);
        throw new Error(`the schema threw on line ${thrown.line}: ${reason}`);
      }
      if (findings.length === 0) continue;
      count += findings.length;
      settle(INVALID);
      progress.clear();
      await print(reporter.batch({ file, source, secret, findings }));
      if (truncated) remark(`${file}: only the first ${MOST_ISSUES} issues are shown`);
    }
  } finally {
    progress.clear();
  }
  return count;
}

/** `kit check`. A file that fails does not stop the others. */
export async function check(patterns: readonly string[], options: CheckOptions): Promise<void> {
  const { dialect, assertFormats, inputFormat } = options;
  const schemas = [await loadSchema(parseReference(options.schema), { dialect, assertFormats })];
  const reporter = REPORTERS[options.format]();
  const totals: Totals = { issues: 0, checked: 0, invalid: 0 };
  for (const file of await expand(patterns)) {
    try {
      const issues = await checkFile(file, inputFormat, schemas, reporter);
      totals.issues += issues;
      totals.invalid += issues ? 1 : 0;
      totals.checked++;
    } catch (error) {
      complain(error, file);
    }
  }
  await print(reporter.end(totals));
}
