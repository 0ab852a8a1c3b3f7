export { generate, type GeneratedFile, type GenerateOptions, type GenerateResult } from './generate.js';
export type { Problem } from './problem.js';
