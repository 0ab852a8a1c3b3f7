import { Unwritable } from './unwritable.js';
import type { Text } from './writing/piece.js';
import type { Writer } from './writing/writer.js';

/** What is known of the module that schemas come from, where the compiler has loaded it itself. */
export interface Origin {
  /** The names of all its exports. */
  readonly exports: readonly string[];
  /** What an export was made from, such as `'the clock'`, if that differs between machines or moments. */
  ambientIn(name: string): string | undefined;
  /** The value of an export that is no schema. It throws an `Unwritable` if a copy would not do. */
  copyOfExport(name: string): unknown;
  /** A copy or an import of a function of the user's. It throws an `Unwritable` if neither is sound. */
  functionText(given: object, writer: Writer): Text;
}

/** The origin of a module of which nothing is known, so that nothing of it is written. */
export function unknownOrigin(source: string): Origin {
  const refuse = (): never => {
    throw new Unwritable(`was made from ${source}`);
  };
  return { exports: [], ambientIn: () => source, copyOfExport: refuse, functionText: refuse };
}
