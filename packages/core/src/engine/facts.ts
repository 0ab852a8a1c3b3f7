import type { Wanted } from '../issues/alternative.js';
import type { ValueType } from '../values/type-name.js';
import type { Recipe } from './recipe.js';

/** One declared key of an object. */
export interface Field<N> {
  /** The key in the input, which paths use. */
  readonly key: string;
  /** The key in the output. */
  readonly name: string;
  readonly node: N;
}

/** The same, whose key may be a symbol. Tools see only the others, since no document or form has such a key. */
export interface Entry<N> {
  readonly key: string | symbol;
  readonly name: string | symbol;
  readonly node: N;
}

/** What a node takes. */
export interface Takes<N> {
  /** What a message says that it takes, if the other facts cannot tell. */
  alternatives?(): Wanted[];
  /** The only type of input that can pass. */
  readonly type?: ValueType | undefined;
  /** The only values that can pass. */
  readonly values?: readonly unknown[] | undefined;
  /** The keys that it declares. */
  readonly fields?: readonly Field<N>[] | undefined;
  /** For a list, a map or a record: the node for the part at an index or key. */
  partAt?(key: string | number): N | undefined;
  /** Values that pass without reaching `inner`. */
  readonly passes?: readonly unknown[] | undefined;
  /** It reads text, so an `optional`, a `nullable` or a default around it takes blank text for no value. */
  readonly blankIsAbsent?: boolean | undefined;
}

/** The nodes that it hands the same value to. */
export interface Parts<N> {
  /** Gets the input as it is. The node fails whenever this does. */
  readonly inner?: N | undefined;
  /** Gets the output of `inner`, and gives the node's. */
  readonly next?: N | undefined;
  /** A node that it runs, whose facts are not its own, as with `not` or a fallback. */
  readonly subject?: N | undefined;
  /** Checks on the output of `inner`. */
  readonly steps?: readonly N[] | undefined;
  /** Alternatives, one of which must accept the input. */
  readonly branches?: readonly N[] | undefined;
  /** Nodes that must all accept the input, and whose outputs merge. */
  readonly sides?: readonly N[] | undefined;
  /** Whether it may recur twice on one value. If unstated: whether two children recur, and it is no container. */
  readonly revisits?: boolean | undefined;
  /** Its `inner` is being built, and may not be asked for. */
  readonly building?: boolean;
  /** It is a far part of a schema that a factory makes without end, so it is built only when input reaches it. */
  readonly endless?: boolean | undefined;
}

/** Studies of a whole schema that only some kinds call for. Those kinds carry them, so that other bundles lack them. */
export interface Studies<N> {
  /** For a node that is built at first use: finds the flags of a schema and of its parts. */
  readonly searchFlags?: (root: N, resolved: WeakMap<N & object, number>) => void;
  /** For a node that hands one value to several parts: puts memos in a schema that needs them. */
  readonly withMemos?: (root: N) => N;
}

/** What it gives. */
export interface Gives {
  /** The name of the output's type, such as `'string'` or `'date'`. */
  readonly gives?: string | undefined;
  /** The output is always the input itself. */
  readonly passive?: boolean | undefined;
  /** Its children get parts of the input. If only they fail, the output still has the right outline. */
  readonly container?: boolean | undefined;
  /** The output is that of `inner`, to which it adds only checks, messages or metadata. */
  readonly decorator?: boolean | undefined;
}

/** All that shared code may know of a node, in place of its kind. A kind states the facts that hold for it. */
export interface Facts<N> extends Takes<N>, Parts<N>, Gives, Studies<N> {
  /** How a compiled module makes it again, if its kind does not say. */
  readonly recipe?: Recipe | undefined;
  /** Whether its `run` is its `walk`, so that an async run calls its children through their parts. */
  readonly onlyWalks?: boolean;
}
