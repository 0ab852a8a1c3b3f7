import type { Params } from '../issues/issue.js';

/** An issue that a callback reports. */
export interface CustomIssue {
  /** Used as it is: it is not a template. */
  readonly message: string;
  /** The default is `'custom'`. */
  readonly code?: string | undefined;
  /** Relative to the value that the callback was given. */
  readonly path?: readonly (string | number)[] | undefined;
  readonly params?: Params | undefined;
}

/** The second argument of every callback. */
export interface Context {
  /** The object or array that holds the value, as it came in: not yet validated. */
  // Not `Record<string, unknown>`: TypeScript would then refuse `ctx.parent as SignUp` for an interface.
  readonly parent: unknown;
  /** The caller's `context` option. */
  readonly context: unknown;
  /** The whole input, as it came in. */
  readonly root?: unknown;
  /** Reports an issue, which makes the value invalid. */
  readonly addIssue: (issue: string | CustomIssue) => void;
}
