import * as core from '@kit/core/internal';
import type { AnySchema, Context, Eventually, Infer, InferInput, MessageOption, Schema } from '@kit/core/internal';

/** What `variant` takes. */
export interface VariantOptions<S extends AnySchema> {
  /** Names the variant in issues. */
  readonly name: string;
  /** Whether the raw input is meant for this variant: a function, or a schema that is tried on it. */
  readonly guard: AnySchema | ((input: unknown, ctx: Context) => Eventually<boolean>);
  readonly schema: S;
}

/** A branch for `union` that is tried only if its guard passes. */
export function variant<S extends AnySchema>({
  name,
  guard,
  schema,
}: VariantOptions<S>): Schema<Infer<S>, InferInput<S>> {
  core.demand(typeof name === 'string', 'A variant needs a name');
  return new core.Handle(new core.GuardedNode([{ name, guard: core.toCondition(guard), node: core.toNode(schema) }]));
}

/** Tries the variants whose guards pass, in order, and then the plain schemas. The first match wins. */
export function union<const T extends readonly AnySchema[]>(
  branches: T,
  message?: MessageOption,
): Schema<Infer<T[number]>, InferInput<T[number]>> {
  const variants: core.Guarded[] = [];
  const plain: core.Node[] = [];
  for (const node of core.toNodes(branches)) {
    const guarded = core.asKind<core.GuardedNode>(node, 'guarded');
    variants.push(...(guarded?.variants ?? []));
    plain.push(...(guarded ? (guarded.plain?.branches ?? []) : [node]));
  }
  if (variants.length === 0) return new core.Handle(new core.UnionNode(plain, { message }));
  return new core.Handle(new core.GuardedNode(variants, plain.length ? new core.UnionNode(plain) : undefined, message));
}
