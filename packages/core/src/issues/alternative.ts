import type { Params } from './issue.js';

/** What a check asks for: its issue, and the words that complete "Expected ...". */
export interface WantedCheck {
  readonly code: string;
  readonly params: Params;
  readonly words: string;
}

/** One thing that a value could have been. With no members, it is something that has no short name. */
export interface Wanted {
  /** The name of a type, as in the param `expected`. */
  readonly type?: string | undefined;
  /** The name of a class or a variant. */
  readonly name?: string | undefined;
  /** The one value. */
  readonly value?: readonly [unknown] | undefined;
  /** The keys that an object needs. */
  readonly keys?: readonly string[] | undefined;
  readonly checks?: readonly WantedCheck[] | undefined;
}
