import { inspect, type AnySchema, type InferInput } from '@kit/core';
import type { Arbitrary } from 'fast-check';
import { Search } from './search/search.js';
import { Root } from './search/wrappers.js';
import { Site } from './site.js';

/** Options of `arbitrary` and `sample`. */
export interface ArbitraryOptions {
  /** Any value, which callbacks receive as `ctx.context`. */
  readonly context?: unknown;
  /** Takes a schema with async parts, which are not run. Values may then fail those parts. */
  readonly skipAsync?: boolean | undefined;
}

/** The values that a search finds for a schema. */
export function valuesOf<S extends AnySchema>(schema: S, search: Search): Arbitrary<InferInput<S>> {
  return new Root(search, new Site(search, []).value(inspect(schema)));
}

/** The valid inputs of a schema, as a fast-check arbitrary. A failing one shrinks to smaller valid ones. */
export function arbitrary<S extends AnySchema>(schema: S, options: ArbitraryOptions = {}): Arbitrary<InferInput<S>> {
  return valuesOf(schema, new Search(options));
}
