export type { Flavour } from './print/plan.js';
export { toSource, type SourceOptions } from './live/to-source.js';
