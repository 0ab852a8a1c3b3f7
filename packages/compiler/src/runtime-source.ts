// The build replaces this file with its result, so that the published compiler needs neither esbuild nor Kit's source.
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const entries = ['core/src/runtime', 'json-schema/src/runtime', 'checks/src/index', 'compiler/src/runtime/index'];

/** One module with all that a compiled one may need. */
export const RUNTIME_SOURCE: string = buildSync({
  stdin: { contents: entries.map((entry) => `export * from './packages/${entry}.js';`).join(''), resolveDir: root },
  absWorkingDir: root,
  tsconfig: 'tsconfig.json',
  bundle: true,
  format: 'esm',
  target: 'es2022',
  write: false,
})
  .outputFiles[0]!.text // A comment would outlive the member that it is about.
  .replace(/^ *(?:\/\*(?! @__PURE__)[^]*?\*\/|\/\/.*)\n/gm, '');
