import type { Issue, Messages } from '../issues/issue.js';
import type { StandardProps } from './standard.js';

/** Options for one call. */
export interface Options {
  /** Stop at the first issue. */
  readonly abortEarly?: boolean | undefined;
  /** Report at most this many issues. The default is 1,000. */
  readonly maxIssues?: number | undefined;
  /** Follow a recursive schema at most this many levels into the data. The default is 256. */
  readonly maxDepth?: number | undefined;
  /** Add the offending value to each issue, as `input`. */
  readonly reportInput?: boolean | undefined;
  /** Replacement messages by issue code, over those given to `configure`. */
  readonly messages?: Messages | undefined;
  /** Any value, which callbacks receive as `ctx.context`. */
  readonly context?: unknown;
}

/** The output, or the issues. `truncated` says that there were more than `maxIssues`. */
export type Result<T> = { ok: true; value: T } | { ok: false; issues: Issue[]; truncated?: true };

export type Failure = Extract<Result<never>, { ok: false }>;

/** A method that takes options, and also fits `items.map`, which passes an index in their place. */
export type Validating<T> = (input: unknown, options?: Options | number) => T;

/** What every schema offers, whichever flavour built it. The methods work detached. */
export interface Schema<Output = unknown, Input = Output> {
  /** Returns the output or the issues. Bad input never makes it throw. */
  readonly validate: Validating<Result<Output>>;
  /** Returns the output, or throws a `ValidationError`. */
  readonly parse: Validating<Output>;
  /** Whether the input is valid. It builds no output and stops at the first failure. */
  readonly is: (input: unknown) => input is Input;
  /** `validate` for schemas with async parts. */
  readonly validateAsync: Validating<Promise<Result<Output>>>;
  /** `parse` for schemas with async parts. */
  readonly parseAsync: Validating<Promise<Output>>;
  /** Describes what the schema takes, for people. */
  toString(): string;
  readonly '~standard': StandardProps<Input, Output>;
}
