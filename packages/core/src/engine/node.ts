import type { ValueType } from '../values/type-name.js';
import type { Code } from './code.js';
import type { Emitter } from './emitter.js';
import type { Run } from './run.js';

/** The node, or one below it, always needs the async methods. */
export const ASYNC = 1;
/** It holds a foreign schema, which may or may not answer with a promise. */
export const FOREIGN = 2;
/** It holds a node that is not built yet, so its other flags are known only at first use. */
export const DEFERRED = 4;
/** It holds a `lazy` node, so it may recur. */
export const LAZY = 8;

/** Validation that yields each promise it must wait for, and so stays synchronous while it meets none. */
export type Walk<T = unknown> = Generator<PromiseLike<unknown>, T, unknown>;

/** One declared key of an object. */
export interface Field {
  /** The key in the input, which paths use. */
  readonly key: string;
  /** The key in the output. */
  readonly name: string;
  readonly node: Node;
}

/**
 * The immutable meaning of a schema. A kind implements `run`; `walk` if it has children or waits; and
 * `emit` where generated code beats a call to `run`. All three must agree.
 *
 * The optional properties are how shared code learns about a node without knowing its kind.
 */
export abstract class Node {
  abstract readonly kind: string;
  /** Its own flags and those of its children. */
  abstract readonly flags: number;

  /** The only type of input that can pass. */
  declare readonly type?: ValueType | undefined;
  /** The only values that can pass. */
  declare readonly values?: readonly unknown[] | undefined;
  /** The keys that it declares. */
  declare readonly fields?: readonly Field[];
  /** Values that pass without reaching `inner`. */
  declare readonly passes?: readonly unknown[];
  /** Alternatives, one of which must accept the input. */
  declare readonly branches?: readonly Node[];
  /** Nodes that must all accept the input, and whose outputs merge. */
  declare readonly sides?: readonly Node[];
  /** The node that receives the output of `inner`. */
  declare readonly next?: Node;
  /** Whether its children get parts of the input. If only they fail, its output still has the right outline. */
  declare readonly container?: boolean;
  /** Whether its output is always its input. */
  declare readonly passive?: boolean;

  /** Which of the commonest tests its `test` is, if it is one. */
  declare readonly quickTest?: number | undefined;

  /** Whether the input passes as it is, found without calling user code. Containers ask this first, as it is quicker. */
  test?(input: unknown): boolean;

  /** The same as an object that keeps all keys, for an `and` with an object. */
  asObject?(): Node | undefined;

  /** The nodes that do its job, one after the other, once `left` has settled the type of the value. */
  after?(left: Node): readonly Node[] | undefined;

  /** Validates, adding issues to the run. Returns the output, which means little if it added any. */
  abstract run(input: unknown, run: Run, parent: unknown): unknown;

  /** Describes what it takes, `depth` levels down. */
  abstract print(depth: number): string;

  /** `run` for the async methods. */
  // eslint-disable-next-line require-yield -- a node without children has nothing to wait for
  *walk(input: unknown, run: Run, parent: unknown): Walk {
    return this.run(input, run, parent);
  }

  /** Writes the statements that do what `run` does, and returns the variable that holds the output. */
  emit(emitter: Emitter, input: Code): Code {
    return emitter.delegate(this, input);
  }

  /** The same node with other children. */
  map(_change: (child: Node) => Node): Node {
    return this;
  }
}

/** A node that hands its input unchanged to `inner`, and fails whenever that does. */
export interface Wrapper extends Node {
  readonly inner: Node;
}

/** The node that a wrapper wraps. */
export function innerOf(node: Node): Node | undefined {
  return (node as Partial<Wrapper>).inner;
}

/** The flags that a parent takes from its children. */
export function flagsOf(nodes: readonly Node[]): number {
  let flags = 0;
  for (const node of nodes) flags |= node.flags;
  return flags;
}
