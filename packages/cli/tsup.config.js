import preset from '../../config/tsup.js';

// A program, not a library. Each command is a chunk that is loaded when it runs.
export default { ...preset, entry: ['src/main.ts'], format: ['esm'], dts: false };
