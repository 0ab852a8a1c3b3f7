import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Schema } from '@kit/core';
import { fromJsonSchema } from '@kit/json-schema';
import { formatOf, parseSource } from '@kit/source';
import { Tally } from './tally.js';

/** Judges each file beside SchemaStore's schemas as its folder says. */
export async function judgeSchemaStore(root: string, finish: (schema: Schema) => Schema): Promise<Tally> {
  const tally = new Tally('SchemaStore files');
  for (const name of readdirSync(root).filter((entry) => existsSync(join(root, entry, 'schema.json')))) {
    let schema: Schema | undefined;
    const load = (): Schema =>
      (schema ??= finish(
        fromJsonSchema(JSON.parse(readFileSync(join(root, name, 'schema.json'), 'utf8')), {
          assertFormats: true,
        }),
      ));
    for (const folder of ['valid', 'invalid'].filter((entry) => existsSync(join(root, name, entry)))) {
      for (const file of readdirSync(join(root, name, folder))) {
        const path = join(name, folder, file);
        const { documents, errors } = await parseSource(readFileSync(join(root, path)), formatOf(file) ?? 'json');
        if (errors[0]) tally.fail(path, errors[0].message);
        for (const { value } of documents) tally.judge(path, load, value, folder === 'valid');
      }
    }
  }
  return tally;
}
