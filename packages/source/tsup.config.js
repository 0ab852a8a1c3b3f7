import preset from '../../config/tsup.js';

export default {
  ...preset,
  // jsonc-parser's main file is a UMD module that bundlers cannot follow, so its ESM form is built in.
  noExternal: ['jsonc-parser'],
  esbuildOptions(options) {
    options.mainFields = ['module', 'main'];
  },
};
