import { typeName, type Expectation, type Problem } from '@kit/core/internal';

/** Core's `expectation`, for a type without a message of the user's. */
export function expectType(expected: string): Expectation {
  const known: Record<string, Problem> = {};
  return (input) => {
    const received = typeName(input);
    return (known[received] ??= {
      code: input === undefined ? 'required' : 'invalid_type',
      message: input === undefined ? `Required (expected ${expected})` : `Expected ${expected}, received ${received}`,
      params: Object.freeze({ expected, received }),
    });
  };
}
