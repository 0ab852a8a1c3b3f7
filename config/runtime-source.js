import { pathToFileURL } from 'node:url';
import { tsImport } from 'tsx/esm/api';

/** An esbuild plugin that runs the compiler's `runtime-source.ts`, and puts the result in its place. */
export const runtimeSource = {
  name: 'runtime-source',
  setup(build) {
    build.onLoad({ filter: /[\\/]runtime-source\.ts$/ }, async ({ path }) => {
      const { RUNTIME_SOURCE } = await tsImport(pathToFileURL(path).href, import.meta.url);
      return { contents: `export const RUNTIME_SOURCE = ${JSON.stringify(RUNTIME_SOURCE)};` };
    });
  },
};
