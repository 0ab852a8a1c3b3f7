import preset from '../../config/tsup.js';

export default {
  ...(await preset()),
  // jsonc-parser's main file is a UMD module that bundlers cannot follow, so its ESM form is built in.
  noExternal: ['jsonc-parser'],
  // Drops the bare imports of chunks, for which esbuild warns in a user's build.
  treeshake: { moduleSideEffects: false },
  esbuildOptions(options) {
    options.mainFields = ['module', 'main'];
  },
};
