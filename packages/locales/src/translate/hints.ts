import type { Params } from '@kit/core';
// eslint-disable-next-line no-restricted-imports -- only a type, which no declaration of this package names
import type { Hints } from '@kit/core/internal';

const HINTS = Symbol.for('kit.hints');

/** What core says of an issue beyond its params. A module that an earlier release compiled says nothing. */
export function hintsOf(params: Params): Hints {
  return (params as Record<symbol, Hints | undefined>)[HINTS] ?? {};
}
