import type { Issue, Messages } from '../issues/issue.js';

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
