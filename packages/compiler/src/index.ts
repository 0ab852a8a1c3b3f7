export { compile, type Compiled } from './compile.js';
export { isCompiled } from './module-text.js';
export type { CompileOptions } from './options.js';
