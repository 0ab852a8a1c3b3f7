// What the `kit` command needs. It is not for users, and may change in any release.
export { compileFrom } from './compile.js';
export { unknownOrigin, type Origin } from './origin.js';
export { Program } from './source/program.js';
export { tsconfigOf } from './source/resolve.js';
export { SourceModule } from './source/source-module.js';
