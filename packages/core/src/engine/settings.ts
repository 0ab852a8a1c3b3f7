import { demand } from '../issues/errors.js';
import type { Messages } from '../issues/issue.js';

/** Settings for every schema in the program. */
export interface Settings {
  /**
   * When a schema gets generated code: once it is hot (`'auto'`, the default), at its first call, or never.
   * Where the runtime forbids code generation, every schema is interpreted.
   */
  compile?: 'auto' | 'always' | 'never' | undefined;
  /** Replacement messages by issue code. `undefined` restores the built-in ones. */
  messages?: Messages | undefined;
}

/** Kept on the global object so that the ESM and CJS copies obey the same `configure` call. */
export const settings: Settings = ((globalThis as Record<symbol, Settings | undefined>)[Symbol.for('kit.settings')] ??=
  {
    compile: 'auto',
    messages: undefined,
  });

/** Changes the settings that are named, and leaves the others. */
export function configure(changes: Settings): void {
  for (const key of Object.keys(changes))
    demand(Object.hasOwn(settings, key), `There is no setting named ${JSON.stringify(key)}`);
  demand(
    [undefined, 'auto', 'always', 'never'].includes(changes.compile),
    `compile must be 'auto', 'always' or 'never'`,
  );
  demand(changes.messages === undefined || typeof changes.messages === 'object', 'messages must be an object');
  Object.assign(settings, changes);
}
