import type { Options, Result } from '../engine/options.js';
import type { Registered, StandardProps } from './standard.js';

/** The type of `validate`, `parse` and the like. It fits `items.map`, which passes an index in place of the options. */
export type Validating<T> = (input: unknown, options?: Options | number) => T;

/** What every schema offers, whichever flavour built it. The methods work detached. */
export interface Schema<Output = unknown, Input = Output> {
  // First, and written out: a schema of the wrong type is then reported as `parse(...).field`, in three lines.
  /** Returns the output, or throws a `ValidationError`. */
  readonly parse: (input: unknown, options?: Options | number) => Output;
  /** Returns the output or the issues. Bad input never makes it throw. */
  readonly validate: Validating<Result<Output>>;
  /** Whether the input is valid. It builds no output and stops at the first failure. */
  readonly is: (input: unknown) => input is Input;
  /** `validate` for schemas with async parts. */
  readonly validateAsync: Validating<Promise<Result<Output>>>;
  /** `parse` for schemas with async parts. */
  readonly parseAsync: Validating<Promise<Output>>;
  /** Describes what the schema takes, for people. */
  toString(): string;
  readonly '~standard': StandardProps<Input, Output> & Registered;
}
