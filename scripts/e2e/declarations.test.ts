import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { libraries, packages } from '../testing/workspace.js';
import { emptyProject, tarball } from './project.js';

const VERSIONS = { typescript5: '5.9', typescript6: '6', typescript7: '7' };
const RESOLUTIONS = [
  { module: 'nodenext', moduleResolution: 'nodenext' },
  { module: 'preserve', moduleResolution: 'bundler' },
];

test('a consumer that exports schemas checks, and emits declarations that check', () => {
  const project = emptyProject();
  const compilers = Object.entries(VERSIONS).map(([alias, version]) => `${alias}@npm:typescript@${version}`);
  project.install(...packages.map(tarball), ...compilers);

  // One file for each package, since a type that can be named beside other imports may not be on its own.
  const files = libraries.flatMap((name) =>
    ['mts', 'cts'].map((extension) => {
      project.write(`${name}.${extension}`, readFileSync(join(import.meta.dirname, `fixtures/${name}.ts`), 'utf8'));
      return `${name}.${extension}`;
    }),
  );

  for (const alias of Object.keys(VERSIONS)) {
    for (const resolution of RESOLUTIONS) {
      const tsc = (inputs, more) => {
        const compilerOptions = { strict: true, target: 'es2022', lib: ['es2022'], types: [], skipLibCheck: false };
        project.write(
          'tsconfig.json',
          JSON.stringify({ compilerOptions: { ...compilerOptions, ...resolution, ...more }, files: inputs }),
        );
        project.run('node', `node_modules/${alias}/bin/tsc`, '-p', '.');
      };
      const inputs = files.filter((file) => resolution.module === 'nodenext' || file.endsWith('.mts'));
      tsc(inputs, { declaration: true, emitDeclarationOnly: true, outDir: 'out', rootDir: '.' });
      tsc(
        inputs.map((file) => `out/${file.replace('.', '.d.')}`),
        { noEmit: true },
      );
    }
  }
});
