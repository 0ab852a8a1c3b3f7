import { SchemaError, type Issue, type Schema } from '@kit/core';
import type { Search } from './search.js';

/** The issues of a value, or what its schema threw. */
type Verdict = readonly Issue[] | { readonly thrown: unknown };

/** Whether a schema threw because it is async. */
export function isAsyncError(error: unknown): boolean {
  return error instanceof SchemaError && /\basync\b/i.test(error.message);
}

/** Validates a candidate, and never throws. */
export function judge(schema: Schema, value: unknown, { options }: Search): Verdict {
  try {
    const result = schema.validate(value, { context: options.context, maxIssues: 20 });
    return result.ok ? [] : result.issues;
  } catch (thrown) {
    return options.skipAsync && isAsyncError(thrown) ? [] : { thrown };
  }
}
