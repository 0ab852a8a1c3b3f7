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

/** The valid inputs of a schema, as a fast-check arbitrary. A failing one shrinks to smaller valid ones. */
export function arbitrary<S extends AnySchema>(schema: S, options: ArbitraryOptions = {}): Arbitrary<InferInput<S>> {
  const search = new Search(options);
  return new Root(search, new Site(search, []).value(inspect(schema)));
}
