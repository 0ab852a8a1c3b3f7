import * as core from '@kit/core/internal';
import type { AnySchema, Context, Eventually, Infer, InferInput, MessageOption, Schema } from '@kit/core/internal';

/** What `variant` takes. */
export interface VariantOptions<S extends AnySchema> {
  /** Names the variant in issues. `variant` also takes none, and the variant then goes by what its schema takes. */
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
}: Omit<VariantOptions<S>, 'name'> & { readonly name?: string | undefined }): Schema<Infer<S>, InferInput<S>> {
  core.demand(name === undefined || typeof name === 'string', 'The name of a variant is a string');
  const node = core.toNode(schema);
  const parts = { guard: core.toCondition(guard), node };
  // A lazy schema may name one that is not defined yet. Any other name is plain data, which `kit compile` can write out.
  const guarded: core.Guarded =
    name === undefined && node.flags & core.DEFERRED
      ? {
          ...parts,
          get name(): string {
            return node.print(0);
          },
        }
      : { name: name ?? node.print(0), ...parts };
  return new core.Handle(new core.GuardedNode([guarded]));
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
