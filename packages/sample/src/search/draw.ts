import fc from 'fast-check';

/** The one value that a seed gives, without fast-check's bias to extremes, and whatever its global settings say. */
export function draw<T>(values: fc.Arbitrary<T>, seed: number): T {
  return fc.sample(fc.noBias(values), { seed, numRuns: 1, examples: [] })[0]!;
}
