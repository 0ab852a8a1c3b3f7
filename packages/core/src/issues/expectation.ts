import { typeName } from '../values/type-name.js';
import type { MessageOption, Params } from './issue.js';
import { problem, type Problem } from './problem.js';

/** Gives the problem for a value that is not what a node takes at all. */
export type Expectation = (input: unknown) => Problem;

/** An absent value is `required`; any other has the given code. */
export function expectation(
  expected: string,
  option?: MessageOption,
  code: 'invalid_type' | 'invalid_value' = 'invalid_type',
  params?: Params,
): Expectation {
  // Writing each text once makes reporting several times cheaper.
  const known: Record<string, Problem> = {};
  const lookUp: Expectation = (input) => {
    const received = typeName(input);
    return (known[received] ??= problem(
      input === undefined ? 'required' : code,
      input === undefined ? `Required (expected ${expected})` : `Expected ${expected}, received ${received}`,
      { expected, received, ...params },
      option,
    ));
  };
  // A slot for each of the commonest mistakes spares the look-up, which is half the cost of an issue.
  let absent: Problem | undefined, nothing: Problem | undefined, text: Problem | undefined, number: Problem | undefined;
  return (input) => {
    /** @shortcut */
    {
      if (input === undefined) return (absent ??= lookUp(input));
      if (input === null) return (nothing ??= lookUp(input));
      if (typeof input === 'string') return (text ??= lookUp(input));
      if (Number.isFinite(input)) return (number ??= lookUp(input));
    }
    return lookUp(input);
  };
}
