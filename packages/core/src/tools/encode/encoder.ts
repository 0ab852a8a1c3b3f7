import { resolveFlags } from '../../engine/resolve-flags.js';
import { DeferredNode } from '../../kinds/wrappers/deferred.js';
import { Handle, toNode } from '../../schema/handle.js';
import type { Schema } from '../../schema/schema.js';
import type { AnySchema, Infer, InferInput } from '../../schema/standard.js';
import { OneWayError, Reverser } from './reverser.js';

/**
 * The way back: a schema that validates an output of `schema`, and gives an input that parses to it again. It undoes
 * codecs, the built-in conversions and renamed keys. A one-way transform is a `SchemaError`.
 */
export function encoder<S extends AnySchema>(schema: S): Schema<InferInput<S>, Infer<S>> {
  const forward = toNode(schema);
  const reverser = new Reverser();
  const node = new DeferredNode(() => reverser.reverse(forward, { path: '' }));
  try {
    resolveFlags(node);
    return new Handle(node.inner);
  } catch (error) {
    if (error instanceof OneWayError) throw error;
    // A lazy part may name a schema that is not defined yet. If it still fails at first use, that call throws.
    return new Handle(node);
  }
}
