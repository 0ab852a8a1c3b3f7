import * as core from '@kit/core/internal';
import type {
  AllOf,
  AnyCheck,
  AnySchema,
  Check,
  Context,
  Eventually,
  Infer,
  InferInput,
  MessageOption,
  NotARule,
  Renaming,
} from '@kit/core/internal';
import { Expression, type ExactOptionalExpression } from './expression.js';

/** What a `validator` after these items gets. One whose own turn has not come is `never`, and changes nothing. */
type After<Items extends readonly unknown[]> = Check<
  AllOf<{ [K in keyof Items]: [Items[K]] extends [never] ? unknown : Items[K] }>[0]
>;

// No list has this type.
/** Only for the type checker: lets a `validator` in `all` infer its value from up to six items before it. */
export type AllHint<A, B, C, D, E, F> = readonly [
  A,
  (B | NoInfer<After<[A]>>)?,
  (C | NoInfer<After<[A, B]>>)?,
  (D | NoInfer<After<[A, B, C]>>)?,
  (E | NoInfer<After<[A, B, C, D]>>)?,
  (F | NoInfer<After<[A, B, C, D, E]>>)?,
  NoInfer<After<[A, B, C, D, E, F]>>?,
  ...unknown[],
] & { readonly '~hint': true };

/** All of these, joined with `and`. */
export function all<
  const T extends readonly ((AnySchema | AnyCheck) & NotARule)[],
  A = unknown,
  B = unknown,
  C = unknown,
  D = unknown,
  E = unknown,
  F = unknown,
>(schemas: T | AllHint<A, B, C, D, E, F>): Expression<AllOf<T>[0], AllOf<T>[1], AllOf<T>[2]> & Renaming<T[number]> {
  const listed: boolean = Array.isArray(schemas);
  core.demand(listed, 'Expected a list of schemas');
  return new Expression(core.allOf((schemas as T).map(core.toLink)));
}

/** Any of these: the first match wins. Shapes with a literal-valued key dispatch on it in constant time. */
export function any<const T extends readonly AnySchema[]>(
  schemas: T,
  message?: MessageOption,
): Expression<Infer<T[number]>, InferInput<T[number]>> & Renaming<T[number]> {
  return new Expression(new core.UnionNode(core.toNodes(schemas), { message }));
}

/** Like `any`, but tries them all: the output of the first match gets the keys that later matches keep. */
export function some<const T extends readonly AnySchema[]>(
  schemas: T,
  message?: MessageOption,
): Expression<Infer<T[number]>, InferInput<T[number]>> & Renaming<T[number]> {
  return new Expression(core.anyOf(core.toNodes(schemas), message));
}

/** Exactly one of these. */
export function one<const T extends readonly AnySchema[]>(
  schemas: T,
  message?: MessageOption,
): Expression<Infer<T[number]>, InferInput<T[number]>> & Renaming<T[number]> {
  return new Expression(new core.UnionNode(core.toNodes(schemas), { exclusive: true, message }));
}

/** None of these. */
export function none(schemas: readonly AnySchema[], message?: MessageOption): Expression {
  return any(schemas).not(message);
}

/** Anything that the schema refuses. */
export function not(schema: AnySchema, message?: MessageOption): Expression {
  return new Expression(core.toNode(schema)).not(message);
}

/** The schema, or `null`. */
export function nullable<S extends AnySchema>(schema: S): Expression<Infer<S> | null, InferInput<S> | null> {
  return new Expression(core.toNode(schema)).nullable();
}

/** The schema, or `undefined`. As a field, the key may be absent. */
export function optional<S extends AnySchema>(schema: S): Expression<Infer<S> | undefined, InferInput<S> | undefined> {
  return new Expression(core.toNode(schema)).optional();
}

/** As a field, the key may be absent, but not `undefined`. */
export function exactOptional<S extends AnySchema>(schema: S): ExactOptionalExpression<Infer<S>, InferInput<S>> {
  return new Expression<Infer<S>, InferInput<S>>(core.toNode(schema)).exactOptional();
}

// It is a method's type, whose parameter may be declared narrower.
/** A function that `when` calls with the enclosing object. Annotate its argument with the fields that it reads. */
export type Condition = { test(parent: Record<string, unknown>, ctx: Context): Eventually<boolean> }['test'];

/**
 * Picks a field's schema by a condition, which is tried on the enclosing object as it came in.
 * A side that is left out takes anything.
 */
export function when<Then extends AnySchema = AnySchema, Otherwise extends AnySchema = AnySchema>(
  condition: AnySchema | Condition,
  { then, otherwise }: { readonly then?: Then; readonly otherwise?: Otherwise } = {},
): Expression<Infer<Then> | Infer<Otherwise>, InferInput<Then> | InferInput<Otherwise>> {
  const side = (schema: AnySchema | undefined): core.Node =>
    schema === undefined ? new core.TypeNode(core.UNKNOWN) : core.toNode(schema);
  const given = core.toCondition(condition);
  // A function is not called where there is no enclosing object.
  const test = '~standard' in condition ? given : new core.PipeNode(new core.TypeNode(core.PRESENT), given);
  return new Expression(new core.ConditionalNode(test, [side(then), side(otherwise)], 'parent'));
}
