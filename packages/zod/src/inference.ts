import type { AnySchema, Infer, InferInput } from '@kit/core';
import type * as z from 'zod';

/** How zod's types tell that a key may be absent. */
type Absence<T, K extends keyof T, Side extends string> =
  Partial<Pick<T, K>> extends Pick<T, K> ? { _zod: Record<Side, 'optional'> } : unknown;

type ShapeOf<Output, Input> = {
  -readonly [K in keyof Output & keyof Input]: z.ZodType<Required<Output>[K], Required<Input>[K]> &
    Absence<Output, K, 'optout'> &
    Absence<Input, K, 'optin'>;
};

type Same<A, B> = [A, keyof A, B, keyof B] extends [B, keyof B, A, keyof A] ? true : false;

/** A `ZodObject`, if zod works out the same types from its shape. It does not where keys are renamed or open. */
type ObjectOf<Output, Input> =
  z.ZodObject<ShapeOf<Output, Input>> extends infer Made extends z.ZodType
    ? [Same<z.output<Made>, Output>, Same<z.input<Made>, Input>] extends [true, true]
      ? Made
      : z.ZodType<Output, Input>
    : never;

/** What `toZod` gives: a `ZodObject` for a class or a schema with a `shape`, and otherwise a `ZodType`. */
export type ZodOf<S extends AnySchema> = S extends { readonly shape: object } | { readonly '~class': true }
  ? ObjectOf<Infer<S>, InferInput<S>>
  : z.ZodType<Infer<S>, InferInput<S>>;
