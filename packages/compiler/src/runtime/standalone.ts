import {
  ValidationError,
  type Method,
  type Outline,
  type Result,
  type Runner,
  type RunOptions,
  type Step,
} from '@kit/core/internal';

/** A whole schema, from two generated methods. */
export function standalone(
  validate: (input: unknown, options?: RunOptions) => Result<unknown>,
  is: Method,
  text: string,
  compiled: Outline | 1 = 1,
): object {
  const parse: Method = (input, options) => {
    const result = validate(input, options);
    if (result.ok) return result.value;
    throw new ValidationError(result.issues);
  };
  return {
    validate,
    parse,
    is,
    /* eslint-disable @typescript-eslint/require-await -- an exception must become a rejection */
    validateAsync: async (input: unknown, options?: RunOptions) => validate(input, options),
    parseAsync: async (input: unknown, options?: RunOptions) => parse(input, options),
    /* eslint-enable @typescript-eslint/require-await */
    toString: () => text,
    // As for a handle: ajv and Fastify then refuse it, and do not take it for the schema `{}`.
    $comment: is,
    '~standard': {
      // Through this, `@kit/json-schema/register` tells a framework why there is no document.
      __proto__: ((globalThis as Record<symbol, object | undefined>)[Symbol.for('kit.standard')] ??= {}),
      version: 1,
      vendor: 'kit',
      compiled,
      validate(input: unknown, options?: { libraryOptions?: RunOptions }): object {
        const result = validate(input, options?.libraryOptions);
        return result.ok ? { value: result.value } : { issues: result.issues };
      },
    },
  };
}

/** The same for what `cached` gives. */
export function withClear(schema: object, entries: Map<unknown, unknown>): object {
  return { ...schema, clear: entries.clear.bind(entries) };
}

/** Stands for `partOf`, since nothing more is generated from a compiled module. */
export function itself(node: Runner): Runner {
  return node;
}

/** A bound of an exact size. */
export function exactly(check: Step): Step {
  return check.exactly!();
}
