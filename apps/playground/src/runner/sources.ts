// The source of a schema: of one that is loaded, of a JSON Schema file, or of one that fits some data.
import { basename } from 'node:path';
import { dataSource, documentSource } from '@kit/codegen/internal';
import { toSource } from '@kit/codegen/source';
import type { Schema } from '@kit/core';
import { dataFormatOf, placeIn, ProjectError, type DataFormat } from '@kit/project';
import { parseSource } from '@kit/source';
import { sampleFile } from '../assist/sample-file.js';
import type { Answer, CheckRequest, Flavour } from '../protocol.js';
import { layOut } from './lay-out.js';
import { liveFiles } from './live-files.js';
import type { LoadedSchema } from './load-schema.js';

function nameOf(file: string): string {
  return basename(file).split('.')[0]!;
}

/** Throws for a part that has no source, such as a callback. */
export function sourceOf({ schema, exportName }: LoadedSchema, flavour: Flavour): Promise<string> {
  return layOut(toSource({ [exportName]: schema }, { flavour }));
}

/** A schema that fits each document of a file. */
export async function fromData({ file, text }: CheckRequest['data'], format: DataFormat): Promise<Answer> {
  const { documents, errors } = await parseSource(text, format);
  if (errors[0]) throw new ProjectError(`${placeIn(basename(file), errors[0].range)}: ${errors[0].message}`);
  const values = documents.map(({ value }) => value);
  return { source: await layOut(dataSource(values, { name: nameOf(file) })) };
}

/** The source of a JSON Schema file that is loaded as `schema`, and a sample if one can be made. */
export async function fromJsonSchema(file: string, schema: Schema): Promise<Answer> {
  const { documents } = await parseSource(liveFiles.read(file), dataFormatOf(file) === 'yaml' ? 'yaml' : 'json5');
  let source: string;
  try {
    source = documentSource(documents[0]!.value, { name: nameOf(file) });
  } catch {
    // It refers to other files, which only the loaded schema has.
    source = toSource({ default: schema });
  }
  const { sample } = await sampleFile(schema, 'json').catch((): Answer => ({}));
  return { source: await layOut(source), sample };
}
