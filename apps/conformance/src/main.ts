import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { configure } from '@kit/core';
import { judgeSchemaStore } from './public-data/schemastore.js';
import { judgeSuite } from './public-data/suite.js';

const folder = process.argv[2] && resolve(process.argv[2]);
if (!folder || !['json-schema-test-suite', 'schemastore'].every((name) => existsSync(join(folder, name)))) {
  console.error('Usage: npm run conformance -- FOLDER\nThe folder holds json-schema-test-suite/ and schemastore/.');
  process.exit(2);
}

for (const [engine, compile] of [
  ['Interpreted', 'never'],
  ['Compiled', 'always'],
] as const) {
  configure({ compile });
  console.log(engine);
  const tallies = [
    ...judgeSuite(join(folder, 'json-schema-test-suite')),
    await judgeSchemaStore(join(folder, 'schemastore')),
  ];
  for (const { title, total, failures, passed } of tallies) {
    console.log(`  ${passed ? 'ok    ' : 'FAILED'} ${title}: ${total - failures.length} of ${total}`);
    for (const failure of failures) console.log(`           ${failure}`);
    if (!passed) process.exitCode = 1;
  }
}
