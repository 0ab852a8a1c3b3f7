import type { CoreHelper } from './engine/recipe.js';
import type * as runtime from './runtime.js';

type Complete<Exports extends Record<CoreHelper, unknown>> = Exports;

/** The exports of `runtime.ts`, which must include each helper that generated code may name. */
export type Runtime = Complete<typeof runtime>;
