import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { documentSource, type Flavour } from '@kit/codegen/internal';
import { fromJsonSchema, type ImportOptions } from '@kit/json-schema';
import { loadPrinted } from '../printed.js';
import { schemaStore } from './schemastore.js';
import { DRAFTS, groupsIn, remotesIn } from './suite.js';
import { Tally } from './tally.js';

/** Holds the source that is generated for a document to the importer's verdicts, with formats asserted. */
function judge(
  tally: Tally,
  name: string,
  document: unknown,
  inputs: readonly (readonly [string, unknown])[],
  options: ImportOptions & { flavour: Flavour },
): void {
  try {
    const imported = fromJsonSchema(document, { ...options, assertFormats: true });
    const { is, validate } = loadPrinted(documentSource(document, options)).default!;
    for (const [description, input] of inputs) {
      const [valid, result] = [imported.is(input), validate(input)];
      if (result.ok !== valid || is(input) !== valid)
        tally.fail(`${name}, ${description}`, `expected ${valid ? 'valid' : 'invalid'}`);
      else if (result.ok && !isDeepStrictEqual(result.value, input))
        tally.fail(`${name}, ${description}`, 'the output differs');
      else tally.total++;
    }
  } catch (error) {
    tally.fail(name, error);
  }
}

/** Generates source in one flavour for each schema of the official suite, the optional ones too, and of SchemaStore. */
export async function judgeGenerated(root: string, flavour: Flavour): Promise<Tally[]> {
  const [suite, store] = [new Tally(`${flavour}, the official suite`), new Tally(`${flavour}, SchemaStore files`)];
  const tests = join(root, 'json-schema-test-suite/tests');
  const documents = remotesIn(join(root, 'json-schema-test-suite'));
  for (const folder of readdirSync(tests).filter((name) => name in DRAFTS))
    for (const [file, { description, schema, tests: cases }] of groupsIn(join(tests, folder), true)) {
      const inputs = cases.map((each) => [each.description, each.data] as const);
      judge(suite, `${folder}/${file}, ${description}`, schema, inputs, {
        flavour,
        documents,
        dialect: DRAFTS[folder],
      });
    }
  for await (const { name, document, files } of schemaStore(join(root, 'schemastore'))) {
    const inputs = files.flatMap(({ path, source }) => source.documents.map(({ value }) => [path, value] as const));
    judge(store, name, document, inputs, { flavour });
  }
  return [suite, store];
}
