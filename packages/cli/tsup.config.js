import preset from '../../config/tsup.js';

// A program, not a library. Each command is a chunk that is loaded when it runs.
// @kit/project is private, so it is a devDependency, which is bundled. Its own dependencies must be the command's too.
// @kit/compiler is bundled too, so that installing the command from tarballs does not need the compiler's.
export default { ...(await preset()), entry: ['src/main.ts'], format: ['esm'], dts: false };
