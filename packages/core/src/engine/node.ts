import { code, type Code } from './code.js';
import type { Emitter, Runner } from './emitter.js';
import type { Facts, Entry as DeclaredEntry, Field as DeclaredField } from './facts.js';
import type { Kind } from './kind.js';
import { withRecipe } from './recipe.js';
import type { Run } from './run.js';

/** The node, or one below it, always needs the async methods. */
export const ASYNC = 1;
/** It holds a foreign schema, which may or may not answer with a promise. */
export const FOREIGN = 2;
/** It holds a node that is not built yet, so its other flags are known only at first use. */
export const DEFERRED = 4;
/** It holds a `lazy` node, so it may recur. */
export const LAZY = 8;
/** It holds a function of the user's, so running it twice would show. */
export const CALLS = 16;
/** It holds a node that hands one value to several parts, as a union does. */
export const FORKS = 32;
/** It holds such a node with two parts that hold one too, so that the work may double at each level. */
export const NESTED_FORKS = 64;

/** Validation that yields each promise it must wait for, and so stays synchronous while it meets none. */
export type Walk<T = unknown> = Generator<PromiseLike<unknown>, T, unknown>;

export type Field = DeclaredField<Node>;
export type Entry = DeclaredEntry<Node>;

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- every fact is optional, and may be a getter */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it gives the class its facts
export interface Node extends Facts<Node> {}

/**
 * The immutable meaning of a schema. A kind implements `run`; `walk` if it has children or waits; and
 * `emit` where generated code beats a call to `run`. All three must agree. What it says about itself is in `Facts`.
 */
export abstract class Node {
  abstract readonly kind: Kind;
  /** Its own flags and those of its children. */
  abstract readonly flags: number;

  /** Whether the input passes as it is, found without calling user code. Containers ask this first, as it is quicker. */
  test?(input: unknown): boolean;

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
    return this.delegate(emitter, input);
  }

  /** Writes a call of `run`, with the children compiled. */
  protected delegate(emitter: Emitter, input: Code): Code {
    return emitter.invoke(code`${this.map((child) => withRun(child, emitter.partOf(child)))}.run`, input);
  }

  /** All the nodes right below it. This builds a deferred one. */
  children(): readonly Node[] {
    const { sides, branches, inner = this.subject, next, steps = [] } = this;
    return sides ?? branches ?? [inner, next, ...steps].filter((child) => child !== undefined);
  }

  /** The same node with other children. The checks of a value stay as they are. */
  map(_change: (child: Node) => Node): Node {
    return this;
  }
}

/** The same node, which runs as a part does. */
export function withRun(node: Node, part: Runner): Node {
  const run: Runner['run'] = (input, state, parent) => part.run(input, state, parent);
  return withRecipe(Object.create(node, { run: { value: run } }) as Node, { withRun }, node, part);
}

/** The node under any checks, messages and metadata. */
export function baseOf(node: Node): Node {
  return node.decorator ? baseOf(node.inner!) : node;
}

/** The flags that a parent takes from its children. */
export function flagsOf(nodes: readonly Node[]): number {
  let flags = 0;
  for (const node of nodes) flags |= node.flags;
  return flags;
}

/** The flags of a node that hands one value to several of these. */
export function forkFlagsOf(parts: readonly Node[]): number {
  return flagsOf(parts) | FORKS | (parts.filter(({ flags }) => flags & FORKS).length > 1 ? NESTED_FORKS : 0);
}

/** Whether a node is built, calls no user code and cannot halt the run. */
export function isInert({ flags }: Node): boolean {
  return (flags & ~(FORKS | NESTED_FORKS)) === 0;
}
