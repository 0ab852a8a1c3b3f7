import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import { dataSource } from '@kit/codegen/internal';
import { placeIn, ProjectError, STDIN, type DataFormat } from '@kit/project';
import { streamSource } from '@kit/source';
import { formatOf } from '../files.js';
import { kitSpecifier } from '../kit-specifier.js';
import { complain } from '../terminal/streams.js';
import type { GenerateCommandOptions } from './generate.js';
import { outputOf, SAMPLES, type Output } from './outputs.js';

/** Adds each document of a file, or of standard input for `-`. */
async function read(path: string, given: DataFormat | undefined, samples: unknown[]): Promise<void> {
  const piped = path === '-';
  const format = formatOf(path, given);
  for await (const { documents, errors } of streamSource(piped ? process.stdin : createReadStream(path), format)) {
    if (errors[0]) throw new ProjectError(`${placeIn(piped ? STDIN : path, errors[0].range)}: ${errors[0].message}`);
    for (const { value } of documents) {
      samples.push(value);
      // `kit check` reads a blank variable as absent.
      if (format === 'env')
        samples.push(Object.fromEntries(Object.entries(value as object).filter(([, text]) => String(text).trim())));
    }
  }
}

/** The output for `--from-data`, or none after an error. */
export async function fromData(
  files: readonly string[],
  { out, flavour, inputFormat }: GenerateCommandOptions,
): Promise<Output[]> {
  const samples: unknown[] = [];
  for (const file of files)
    await read(file, inputFormat, samples).catch((error: unknown) => {
      complain(error, error instanceof ProjectError ? undefined : file);
    });
  if (process.exitCode) return [];
  const name = basename(out!).replace(/(?:\.schema)?\.\w+$/, '');
  return [
    outputOf(out!, SAMPLES, dataSource(samples, { flavour, name, specifierOf: (each) => kitSpecifier(out!, each) })),
  ];
}
