import { dirname } from 'node:path';

export default {
  turbopack: { root: dirname(import.meta.dirname) },
  // These files are type-checked with the other examples.
  typescript: { ignoreBuildErrors: true },
};
