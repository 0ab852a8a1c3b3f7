import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Schema } from '@kit/core';
import { fromJsonSchema } from '@kit/json-schema';
import { formatOf, parseSource, type Source } from '@kit/source';
import { Tally } from './tally.js';

interface Entry {
  readonly name: string;
  readonly document: unknown;
  readonly files: { readonly path: string; readonly valid: boolean; readonly source: Source }[];
}

/** Each of SchemaStore's schemas, with the files beside it. */
export async function* schemaStore(root: string): AsyncGenerator<Entry> {
  for (const name of readdirSync(root).filter((entry) => existsSync(join(root, entry, 'schema.json')))) {
    const files: Entry['files'] = [];
    for (const folder of ['valid', 'invalid'].filter((entry) => existsSync(join(root, name, entry)))) {
      for (const file of readdirSync(join(root, name, folder))) {
        const path = join(name, folder, file);
        const source = await parseSource(readFileSync(join(root, path)), formatOf(file) ?? 'json');
        files.push({ path, valid: folder === 'valid', source });
      }
    }
    yield { name, document: JSON.parse(readFileSync(join(root, name, 'schema.json'), 'utf8')), files };
  }
}

/** Judges each file beside SchemaStore's schemas as its folder says. */
export async function judgeSchemaStore(root: string, finish: (schema: Schema) => Schema): Promise<Tally> {
  const tally = new Tally('SchemaStore files');
  for await (const { document, files } of schemaStore(root)) {
    let schema: Schema | undefined;
    const load = (): Schema => (schema ??= finish(fromJsonSchema(document, { assertFormats: true })));
    for (const { path, valid, source } of files) {
      if (source.errors[0]) tally.fail(path, source.errors[0].message);
      for (const { value } of source.documents) tally.judge(path, load, value, valid);
    }
  }
  return tally;
}
