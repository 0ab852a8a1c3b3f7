import { statSync } from 'node:fs';
import { relative } from 'node:path';
import type { GeneratedFile, Problem } from '@kit/codegen';
import type { Flavour } from '@kit/codegen/internal';
import type { DataFormat } from '@kit/project';
import { expand, type SchemaFlags } from '../files.js';
import { FAILED, INVALID, settle } from '../terminal/exit.js';
import { complain, print, remark } from '../terminal/streams.js';
import { counted, printable, printableName } from '../terminal/text.js';
import { fromData } from './from-data.js';
import { fromDocuments, isDocument } from './from-documents.js';
import { save, type Output } from './outputs.js';

/** The flags of `kit generate`. */
export interface GenerateCommandOptions extends SchemaFlags {
  readonly watch?: boolean;
  readonly check?: boolean;
  readonly flavour?: Flavour;
  readonly fromData?: boolean;
  readonly out?: string;
  readonly inputFormat?: DataFormat;
}

const VERBS = { written: 'Wrote', removed: 'Removed', stale: 'Out of date:' };

function shown(file: string): string {
  return printableName(relative('', file));
}

function isFile(file: string): boolean {
  try {
    if (statSync(file).isFile()) return true;
    complain(`it is a folder: name its files with a glob, such as "${file}/**/*.ts"`, file);
  } catch (error) {
    complain(error, file);
  }
  return false;
}

async function fromTypes(
  files: readonly string[],
  flags: GenerateCommandOptions,
  inputs: Set<string>,
): Promise<readonly GeneratedFile[]> {
  // TypeScript is slow to load, and only types need it.
  const { generate } = await import('@kit/codegen');
  const { outputs, problems, warnings, inputs: read } = generate(files, { check: flags.check, flavour: flags.flavour });
  const report = ({ file, line, column, message }: Problem, label = ''): void => {
    process.stderr.write(`${shown(file)}:${line}:${column} ${label}${printable(message)}\n`);
  };
  for (const warning of warnings) report(warning, 'warning: ');
  for (const problem of problems) report(problem);
  if (problems.length) settle(FAILED);
  if (outputs.length + problems.length === 0) remark('no exported declaration is marked /** @schema */');
  for (const file of read) inputs.add(file);
  return outputs;
}

/** Generates once, and returns the files on which the result depends. After an error, nothing is written. */
async function generateOnce(patterns: readonly string[], flags: GenerateCommandOptions): Promise<readonly string[]> {
  const files = (await expand(patterns)).filter((file) => (flags.fromData && file === '-') || isFile(file));
  const inputs = new Set(files);
  if (process.exitCode) return files;
  const types = flags.fromData ? [] : files.filter((file) => !isDocument(file));
  const planned: Output[] = flags.fromData
    ? await fromData(files, flags)
    : await fromDocuments(files.filter(isDocument), flags, inputs);
  const typed = types.length && !process.exitCode ? await fromTypes(types, flags, inputs) : [];
  if (process.exitCode) return [...inputs];
  const outputs = [...typed, ...save(planned, flags.check)];
  for (const { file, status } of outputs) {
    if (status === 'stale') settle(INVALID);
    if (status !== 'unchanged') await print(`${VERBS[status]} ${shown(file)}\n`);
  }
  const unchanged = outputs.filter(({ status }) => status === 'unchanged').length;
  if (unchanged) await print(`${counted(unchanged, 'file')} ${unchanged === 1 ? 'is' : 'are'} up to date\n`);
  return [...inputs];
}

/** `kit generate`. */
export async function generateSchemas(patterns: readonly string[], flags: GenerateCommandOptions): Promise<void> {
  if (flags.fromData && !/\.[cm]?ts$/.test(flags.out ?? ''))
    throw new Error('--from-data needs a TypeScript file to write, as in --out order.schema.ts');
  if (!flags.fromData && (flags.out ?? flags.inputFormat) !== undefined)
    throw new Error(
      `--${flags.out === undefined ? 'input-format' : 'out'} goes with --from-data. Any other output is written beside its source`,
    );
  if (flags.watch && patterns.includes('-')) throw new Error('standard input cannot be watched');
  if (flags.watch) await (await import('../watch.js')).watchAndRun(patterns, () => generateOnce(patterns, flags));
  else await generateOnce(patterns, flags);
}
