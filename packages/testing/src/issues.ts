import { formatPath, type Options, type Schema } from '@kit/core';

/** The issues of an input: none if it is valid. */
export function issuesOf(schema: Schema<unknown, unknown>, input: unknown, options?: Options) {
  const result = schema.validate(input, options);
  return result.ok ? [] : result.issues;
}

/** Each issue as `code` or `path: code`. It also holds `is` to the same verdict. */
export function faults(schema: Schema<unknown, unknown>, input: unknown, options?: Options): string[] {
  const issues = issuesOf(schema, input, options);
  if (!options && schema.is(input) !== (issues.length === 0)) throw new Error('`is` and `validate` disagree');
  return issues.map(({ path, code }) => (path.length ? `${formatPath(path)}: ${code}` : code));
}

export function messagesOf(schema: Schema<unknown, unknown>, input: unknown, options?: Options): string[] {
  return issuesOf(schema, input, options).map(({ message }) => message);
}

/** Those of the inputs that the schema takes. */
export function accepted(schema: Schema<unknown, unknown>, inputs: readonly unknown[]): unknown[] {
  return inputs.filter((input) => faults(schema, input).length === 0);
}
