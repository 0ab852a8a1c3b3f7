import type { AnySchema, Infer, InferInput } from '@kit/core';

/** For `withTypeProvider`: a request has its schemas' outputs, and a handler gives the input of its reply's. */
export interface KitTypeProvider {
  readonly schema: unknown;
  readonly validator: this['schema'] extends AnySchema ? Infer<this['schema']> : unknown;
  readonly serializer: this['schema'] extends AnySchema ? InferInput<this['schema']> : unknown;
}
