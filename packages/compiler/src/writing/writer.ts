import type { Graph } from './graph.js';
import type { Text } from './piece.js';

/** How a value is referred to. */
export interface Reference {
  /** It is read only when a function is called. */
  readonly later?: boolean;
  /** The name of the variable in one of Kit's modules that holds it. */
  readonly variable?: string | undefined;
}

/** Writes the values of one output. */
export interface Writer {
  readonly graph: Graph;
  /** The text for any value. It throws an `Unwritable`, now or as the graph settles, for one that has none. */
  value(value: unknown, reference?: Reference): Text;
}

/** A value that is written as a call of one of Kit's functions, with data. */
export class Call {
  constructor(
    readonly callee: (...values: never[]) => unknown,
    readonly values: readonly unknown[],
  ) {}
}
