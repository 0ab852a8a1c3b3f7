export { generate, type GeneratedFile, type GenerateOptions, type GenerateResult } from './generate.js';
export type { Flavour } from './print/plan.js';
export type { Problem } from './problem.js';
