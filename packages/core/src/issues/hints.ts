import type { Wanted } from './alternative.js';
import type { Params } from './issue.js';

export const HINTS = Symbol.for('kit.hints');

/** What a locale needs to know beyond an issue's params. It rides on them unseen, so that they stay plain data. */
export interface Hints {
  /** What the value could have been. */
  readonly wanted?: readonly Pick<Wanted, 'type' | 'name' | 'value'>[];
  /** A callback failed, and gave no reason. */
  readonly unexplained?: true;
  /** The issue is about a key, and not its value. */
  readonly ofKey?: true;
  /** What `{name}` stands for, in place of the key. */
  readonly label?: string;
  /** The message starts with a form field's label. */
  readonly labelled?: true;
}

/** Params with hints. */
export interface Hinted {
  readonly [HINTS]?: Hints;
}

/** Gives new params these hints, beside those of the params that they were made from. */
export function hinted<T extends Params>(params: T, hints?: Hints, from?: Hinted): T {
  return Object.defineProperty(params, HINTS, { value: { ...from?.[HINTS], ...hints } });
}
