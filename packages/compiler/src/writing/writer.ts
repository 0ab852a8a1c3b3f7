import type { Runtime as CoreRuntime } from '@kit/core/internal';
import type * as own from '../runtime/index.js';
import type { Graph } from './graph.js';
import type { Text } from './piece.js';

/** Writes the values of one output. */
export interface Writer {
  readonly graph: Graph;
  /**
   * The text for any value. With `later`, it is read only when a function is called. It throws an `Unwritable`, now or as
   * the graph settles, for a value that has none.
   */
  value(value: unknown, later?: boolean): Text;
}

/** What the compiler may call by name. */
export type Runtime = CoreRuntime & typeof own;

/** A value that is written as an export of the runtime, or with `args` as what that gives. */
export class Helper {
  constructor(
    readonly name: string,
    readonly args?: readonly unknown[],
  ) {}
}

/** A value that is written as a function that returns it, so that it may be defined later. */
export class Thunk {
  constructor(readonly value: unknown) {}
}

/** A value that is written as an import: of one export, or with `*` of all. With `key`, it is a member of that. */
export class Import {
  constructor(
    readonly specifier: string,
    readonly name: string,
    readonly attributes = '',
    readonly key?: string,
  ) {}
}

type Signature<F> = F extends (...args: infer Args) => infer Result
  ? [Args, Result]
  : F extends new (...args: infer Args) => infer Result
    ? [Args, Result]
    : never;

// These three have the types of what the compiled module will get, so that the type checker sees each call.

/** An export of the runtime. */
export function named<Name extends keyof Runtime>(name: Name): Runtime[Name] {
  return new Helper(name) as never;
}

/** What a function of the runtime gives, or an instance of one of its classes. */
export function make<Name extends keyof Runtime>(
  name: Name,
  ...args: Signature<Runtime[Name]>[0]
): Signature<Runtime[Name]>[1] {
  return new Helper(name, args);
}

/** A function that returns a value. */
export function thunk<T>(value: T): () => T {
  return new Thunk(value) as never;
}
