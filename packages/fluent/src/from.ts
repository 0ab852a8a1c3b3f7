import * as core from '@kit/core/internal';
import type { AnySchema, FileValue, Infer, InferInput, MayBeAbsent, RenamesOf } from '@kit/core/internal';
import { AnyObjectChain, type AdoptedObjectChain } from './adopted-object.js';
import { anyTypeChain, typedChains, type ChainClass } from './any-type.js';
import type { BooleanChain } from './boolean.js';
import { ArrayChain, type Chain, type ListChain } from './chain.js';
import { TupleChain, type KeyedChain, type SizedChain } from './collections.js';
import type { DateChain } from './date.js';
import type { FileChain } from './file.js';
import { NumberChain, type BigIntChain } from './number.js';
import { ObjectChain } from './object.js';
import type { StringChain } from './string.js';
import type { FieldName, UnionChain } from './union-types.js';
import { EnumChain } from './values.js';

type Same<A, B> = [A, B] extends [B, A] ? true : false;

type IsOne<T, All = T> = T extends unknown ? ([All] extends [T] ? true : false) : never;

type ForKeys<O, I, Renamed> = [FieldName<O>] extends [never]
  ? string extends keyof O
    ? KeyedChain<O, I>
    : [O] extends [object]
      ? AdoptedObjectChain<O, I, Renamed>
      : Chain<O, I>
  : IsOne<O> extends true
    ? AdoptedObjectChain<O, I, Renamed>
    : UnionChain<O, I, Renamed>;

type ForValue<O, I> = [O] extends [string]
  ? StringChain<O, I, true>
  : [O] extends [number]
    ? NumberChain<O, I>
    : [O] extends [readonly unknown[]]
      ? ListChain<O, I>
      : [O] extends [ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>]
        ? SizedChain<O, I>
        : Same<O, boolean> extends true
          ? BooleanChain<I>
          : Same<O, bigint> extends true
            ? BigIntChain<I>
            : Same<O, Date> extends true
              ? DateChain<I>
              : Same<[O, I], [FileValue, FileValue]> extends true
                ? FileChain
                : Chain<O, I>;

type Keyless =
  core.Primitive | Date | FileValue | readonly unknown[] | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>;

type ForOutput<O, I, Renamed> = unknown extends O
  ? Chain<O, I>
  : [O] extends [Keyless]
    ? ForValue<O, I>
    : ForKeys<O, I, Renamed>;

/** A chain that knows more of itself than its output's type says. */
type Detailed = { readonly around: unknown } & (
  | { readonly shape: unknown }
  | { readonly element: unknown }
  | { readonly values: unknown }
  | { readonly rest: unknown }
);

/** The chain that `from` makes of a schema. */
export type Adopted<S extends AnySchema> = S extends Detailed
  ? S
  : ForOutput<Infer<S>, InferInput<S>, RenamesOf<S>> & (S extends MayBeAbsent ? MayBeAbsent : unknown);

/** The name of the output's type, if that is known without building a lazy schema. */
function typeGivenBy(node: core.Node): string | undefined {
  const base = core.baseOf(node);
  if (node.flags & core.DEFERRED) return base.gives;
  let outline = core.outlineOf(node);
  while (outline.to) outline = outline.to;
  return outline.kind;
}

function chainFor(type: string | undefined): ChainClass {
  if (type === 'object' || type === 'record') return AnyObjectChain;
  if (type === 'number' || type === 'integer' || type === 'anyNumber') return NumberChain;
  return typedChains().find(([{ name }]) => name === type)?.[1] ?? anyTypeChain();
}

/** A schema of any flavour or library as a chain, with the methods of its output's type. */
export function from<S extends AnySchema>(schema: S): Adopted<S> {
  const node = core.toNode(schema);
  const detailed = [ObjectChain, ArrayChain, EnumChain, TupleChain].some((chain) => schema instanceof chain);
  return (detailed ? schema : new (chainFor(typeGivenBy(node)))(node)) as Adopted<S>;
}
