import { statSync } from 'node:fs';
import { relative } from 'node:path';
import { generate, type Problem } from '@kit/codegen';
import { expand } from './files.js';
import { FAILED, INVALID, settle } from './terminal/exit.js';
import { complain, print, remark } from './terminal/streams.js';
import { counted, printable, printableName } from './terminal/text.js';

/** The flags of `kit generate`. */
export interface GenerateCommandOptions {
  readonly watch?: boolean;
  readonly check?: boolean;
}

const VERBS = { written: 'Wrote', removed: 'Removed', stale: 'Out of date:' };

function isFile(file: string): boolean {
  try {
    if (statSync(file).isFile()) return true;
    complain(`it is a folder: name its files with a glob, such as "${file}/**/*.ts"`, file);
  } catch (error) {
    complain(error, file);
  }
  return false;
}

/** Generates once, and returns the files on which the result depends. */
async function generateOnce(patterns: readonly string[], check: boolean | undefined): Promise<readonly string[]> {
  const files = (await expand(patterns)).filter(isFile);
  if (process.exitCode) return files;
  const { outputs, problems, warnings, inputs } = generate(files, { check });
  const name = (file: string): string => printableName(relative('', file));
  const report = ({ file, line, column, message }: Problem, label = ''): void => {
    process.stderr.write(`${name(file)}:${line}:${column} ${label}${printable(message)}\n`);
  };
  for (const warning of warnings) report(warning, 'warning: ');
  for (const problem of problems) report(problem);
  if (problems.length) settle(FAILED);
  for (const { file, status } of outputs) {
    if (status === 'stale') settle(INVALID);
    if (status !== 'unchanged') await print(`${VERBS[status]} ${name(file)}\n`);
  }
  const unchanged = outputs.filter(({ status }) => status === 'unchanged').length;
  if (unchanged) await print(`${counted(unchanged, 'file')} ${unchanged === 1 ? 'is' : 'are'} up to date\n`);
  if (outputs.length + problems.length === 0) remark('no exported declaration is marked /** @schema */');
  return inputs;
}

/** `kit generate`. */
export async function generateSchemas(
  patterns: readonly string[],
  { watch, check }: GenerateCommandOptions,
): Promise<void> {
  if (watch) await (await import('./watch.js')).watchAndRun(patterns, () => generateOnce(patterns, false));
  else await generateOnce(patterns, check);
}
