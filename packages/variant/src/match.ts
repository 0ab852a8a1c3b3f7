import * as core from '@kit/core/internal';
import type { AnySchema, Infer, Schema } from '@kit/core/internal';

/** A match in progress, whose cases so far give a `Result`. */
export interface Matcher<Value, Result> {
  /** If no earlier case matched and the synchronous schema takes the value, the function gets its output. */
  readonly when: <S extends AnySchema, T>(schema: S, then: (output: Infer<S>) => T) => Matcher<Value, Result | T>;
  /** Gives the result of the first case that matches, or else of this function. */
  readonly otherwise: <T>(then: (value: Value) => T) => Result | T;
}

type Case = readonly [schema: Schema, then: (output: unknown) => unknown];

function matcher<Value, Result>(value: Value, cases: readonly Case[]): Matcher<Value, Result> {
  return {
    when(schema, then) {
      core.demand(typeof then === 'function', 'Expected a function');
      const node = core.toNode(schema);
      // A schema's own handle remembers that it is hot.
      const handle = node.kind === 'foreign' ? new core.Handle(node) : (schema as unknown as Schema);
      return matcher(value, [...cases, [handle, then]]);
    },
    otherwise(then) {
      core.demand(typeof then === 'function', 'Expected a function');
      for (const [schema, matched] of cases) {
        const result = schema.validate(value, { abortEarly: true });
        if (result.ok) return matched(result.value) as Result;
      }
      return then(value);
    },
  };
}

/** Matches unknown data against schemas of any flavour: `match(value).when(schema, fn).otherwise(fn)`. */
export function match<Value>(value: Value): Matcher<Value, never> {
  return matcher(value, []);
}
