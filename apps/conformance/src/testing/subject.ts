import { configure, ValidationError } from '@kit/core';
import { nearly } from '@kit/testing';
import { SchemaMaker } from './random-schemas.js';

export const OPTIONS = [
  ...[undefined, undefined, undefined, { reportInput: true }, { abortEarly: true }, { maxIssues: 1 }],
  ...[{ maxIssues: 2, reportInput: true }, { maxDepth: 0 }, { maxDepth: 1 }, { maxDepth: 2, abortEarly: true }],
];

/** The random schema of a seed on one engine, with a record of its callbacks' calls. */
export function subject(seed, compile, waits = false, change = (schema) => schema) {
  const maker = new SchemaMaker(seed, waits);
  const { schema: made, value } = maker.any(1 + (seed % 3));
  const schema = change(made);
  async function call(method, input, options) {
    configure({ compile });
    maker.calls.length = 0;
    try {
      const answer = schema[method](input, options);
      return { result: method === 'parse' ? { ok: true, value: answer } : await answer, calls: [...maker.calls] };
    } catch (error) {
      if (!(error instanceof ValidationError)) throw new Error(`Seed ${seed} threw`, { cause: error });
      return { result: { ok: false, issues: error.issues }, calls: [...maker.calls] };
    }
  }
  return { schema, value, call };
}

/** A value for the subject, with some mistakes in every other round. */
export function inputFor({ value }, round, random) {
  let input = value(random);
  for (let mistakes = [0, 1, 0, 3][round % 4]; mistakes > 0; mistakes--) input = nearly(input, random);
  return input;
}
