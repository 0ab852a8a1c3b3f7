import preset from '../../config/tsup.js';

// A program, not a library. Each command is a chunk that is loaded when it runs.
// @kit/project is private, so it is a devDependency, which is bundled. Its own dependencies must be the command's too.
// So is @kit/compiler, which keeps the list of tarballs that the command needs as it was released.
export default { ...preset, entry: ['src/main.ts'], format: ['esm'], dts: false };
