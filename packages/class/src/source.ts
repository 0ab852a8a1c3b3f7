import type { AnyCheck, AnySchema, NotARule } from '@kit/core/internal';

/**
 * What a field is made of: a schema, a list that is joined with `and`, or a function that returns one of those.
 * The function's result is not looked at here, or a class could not refer to itself.
 */
export type FieldSource =
  AnySchema | AnyField | readonly (AnySchema | AnyField | (AnyCheck & NotARule))[] | (() => void);

/** A field of any type. */
export interface AnyField {
  readonly '~field': true;
}

/** The source of a `Field.list`. It stands for an array of `S` without asking for its type yet, since that may recur. */
export interface ListOf<S> {
  readonly '~list': S;
}
