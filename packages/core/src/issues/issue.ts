/** The keys and indexes that lead from the root of the input to a value. */
export type Path = (string | number)[];

/** The facts behind a message, such as `min` or `expected`. */
export type Params = Readonly<Record<string, unknown>>;

/** One thing that is wrong with the input. It is plain data. */
export interface Issue {
  /** Stable: branch on this, not on the message. */
  code: string;
  path: Path;
  message: string;
  params?: Params;
  /** The offending value, present only with the `reportInput` option. */
  input?: unknown;
}

/**
 * A template such as `'{name} needs {min} characters'`, or a function of the issue and the field's
 * label. A function that returns `undefined` keeps the built-in text.
 */
export type Message = string | ((issue: Issue, name: string) => string | undefined);

/** Replacement messages by issue code. */
export type Messages = Readonly<Record<string, Message | undefined>>;

/** Replaces the message or the code of the issue that a check reports. */
export interface IssueOptions {
  readonly message?: Message | undefined;
  readonly code?: string | undefined;
}

/** The last argument of every check. */
export type MessageOption = Message | IssueOptions;
