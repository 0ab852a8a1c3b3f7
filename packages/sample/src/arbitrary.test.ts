import * as k from '@kit/fluent';
import { arbitrary } from '@kit/sample';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

/** The smallest value for which a property fails. Every value on the way must be valid. */
function smallest(schema, holds) {
  const invalid = [];
  const property = fc.property(arbitrary(schema), (value) => {
    if (!schema.is(value)) invalid.push(value);
    return holds(value);
  });
  const { counterexample } = fc.check(property, { seed: 1 });
  expect(invalid).toEqual([]);
  return counterexample[0];
}

describe('arbitrary', () => {
  it('shrinks to the smallest valid value that fails', () => {
    const Order = k.object({
      note: k.string().optional(),
      name: k.string().min(2),
      lines: k.array(k.object({ count: k.integer().min(1).multipleOf(3), gift: k.boolean().nullable() })).min(1),
    });
    expect(smallest(Order, ({ lines }) => lines.every(({ count }) => count < 50))).toEqual({
      name: 'aa',
      lines: [{ count: 51, gift: null }],
    });
  });

  it('shrinks through refinements, conversions and recursion', () => {
    const Odd = k
      .integer()
      .min(0)
      .refine((n) => n % 2 === 1);
    expect(smallest(Odd, (n) => n < 100) % 2).toBe(1);
    expect(smallest(k.string().toInt().min(0), (text) => Number(text) < 100)).toBe('100');
    const Tree = k.array(k.lazy(() => Tree));
    expect(smallest(Tree, (tree) => tree.every(({ length }) => length < 2))).toEqual([[[], []]]);
  });

  it('gives the same values for the same seed, whatever it made before', () => {
    const values = arbitrary(k.object({ id: k.string().uuid(), tags: k.array(k.string()).unique() }));
    expect(fc.sample(values, { seed: 3, numRuns: 20 })).toEqual(fc.sample(values, { seed: 3, numRuns: 20 }));
  });
});
