import { createReadStream, statSync } from 'node:fs';
import type { AnySchema } from '@kit/core';
import { shortMessage } from '@kit/core/internal';
import { checkSource, MOST_ISSUES, reasonOf, STDIN, type DataFormat } from '@kit/project';
import { streamSource, type Source, type SourceDocument } from '@kit/source';
import { formatOf } from '../files.js';
import { INVALID, settle } from '../terminal/exit.js';
import { print, remark } from '../terminal/streams.js';
import type { Batch, Reporter, Totals } from './formats/reporter.js';
import { Progress } from './progress.js';

/** What all files of a run share. */
export interface Run {
  readonly inputFormat: DataFormat | undefined;
  /** What references in .env files are expanded from, if they are. */
  readonly environment: NodeJS.ProcessEnv | undefined;
  /** Gives the schemas for the documents of a file. Standard input has no path. */
  readonly find: (
    source: Source,
    format: DataFormat,
    path: string | undefined,
  ) => Promise<(document: SourceDocument) => readonly AnySchema[]>;
  /** Whether a `$schema` key is let through by a schema that does not declare it. */
  readonly allowSchemaKey: boolean;
  readonly reporter: Reporter;
  readonly totals: Totals;
}

/** Many small documents could each give a thousand issues. */
const MOST_IN_FILE = 10_000;
/** Characters of output that are gathered for one write. */
const CHUNK = 65_536;

function sizeOf(file: string): number {
  const stats = statSync(file);
  if (stats.isDirectory()) throw new Error(`it is a folder: name its files with a glob, such as "${file}/**/*.json"`);
  return stats.size;
}

function whatIsShown(count: number, format: DataFormat): string {
  if (count < MOST_IN_FILE) return `only the first ${MOST_ISSUES} issues of a document are shown`;
  if (format === 'jsonl') return `after ${MOST_IN_FILE} issues, only the first of each line is shown`;
  return `only the first ${MOST_IN_FILE} issues are shown`;
}

async function report(batch: Batch, reporter: Reporter): Promise<void> {
  const textOf = reporter.batch(batch);
  let text = '';
  for (const finding of batch.findings) {
    text += textOf(finding);
    if (text.length < CHUNK) continue;
    await print(text);
    text = '';
  }
  await print(text);
}

/** Reports what is wrong in one file, or in standard input for `-`, and adds it to the totals. */
export async function checkFile(path: string, run: Run): Promise<void> {
  const { inputFormat, environment, find, allowSchemaKey, reporter, totals } = run;
  const piped = path === '-';
  const file = piped ? STDIN : path;
  const progress = new Progress(file, piped ? 0 : sizeOf(path));
  const format = formatOf(path, inputFormat);
  const secret = format === 'env';
  let [issues, warnings, cut] = [0, 0, false];
  try {
    for await (const source of streamSource(progress.follow(piped ? process.stdin : createReadStream(path)), format)) {
      const schemasFor = await find(source, format, piped ? undefined : path);
      // Every bad line of a JSON Lines file is reported, so that it can be mended or left out.
      const bound = format === 'jsonl' ? { briefAfter: MOST_IN_FILE - issues } : { limit: MOST_IN_FILE };
      const options = { format, schemasFor, secret, environment, allowSchemaKey, ...bound };
      const { findings, truncated, thrown } = await checkSource(source, options);
      if (thrown) {
        const reason = secret ? 'its message is not shown, since it may quote a value' : reasonOf(thrown.error);
        throw new Error(`the schema threw on line ${thrown.line}: ${shortMessage(reason)}`);
      }
      if (findings.length === 0) continue;
      const errors = findings.filter(({ severity }) => !severity).length;
      issues += errors;
      warnings += findings.length - errors;
      if (errors > 0) settle(INVALID);
      progress.clear();
      await report({ file, source, secret, findings }, reporter);
      cut ||= truncated;
    }
  } finally {
    progress.clear();
  }
  if (cut) remark(`${file}: ${whatIsShown(issues + warnings, format)}`);
  totals.issues += issues;
  totals.warnings += warnings;
  totals.invalid += issues ? 1 : 0;
  totals.checked++;
}
