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

/**
 * An object or array that is not yet validated. Its values are `any`, because TypeScript would refuse
 * `ctx.parent as SignUp`, for an interface, if they were `unknown`.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as it says
export type Parent = Readonly<Record<string, any>>;

/** The second argument of every callback. */
export interface Context {
  /** The object or array that holds the value, as it came in: not yet validated. */
  readonly parent: Parent | undefined;
  /** The caller's `context` option. */
  readonly context: unknown;
  /** Reports an issue, which makes the value invalid. */
  readonly addIssue: (issue: string | CustomIssue) => void;
}
