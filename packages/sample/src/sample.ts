import { SchemaError, type AnySchema, type InferInput } from '@kit/core';
import { valuesOf, type ArbitraryOptions } from './arbitrary.js';
import { vocabulary } from './plausible/vocabulary.js';
import { draw } from './search/draw.js';
import { Search } from './search/search.js';

/** Options of `sample`. */
export interface SampleOptions extends ArbitraryOptions {
  /** A whole number. The same seed gives the same value; without one, each call gives another. */
  readonly seed?: number | undefined;
}

/** A valid input of a schema, for a test or a demo. If none is found, it throws a `SchemaError` that names the path. */
export function sample<S extends AnySchema>(schema: S, options: SampleOptions = {}): InferInput<S> {
  const { seed = Math.floor(Math.random() * 2 ** 32) } = options;
  if (!Number.isInteger(seed)) throw new SchemaError('A seed is a whole number');
  return draw(valuesOf(schema, new Search(options, vocabulary)), seed);
}
