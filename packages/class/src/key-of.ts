import * as core from '@kit/core/internal';
import type { AnySchema, KeyOf, MessageOption, Schema } from '@kit/core/internal';

/** One of the names of the fields, as for a sort order: `sort = new Field(keyOf(User))`. */
export function keyOf<S extends AnySchema>(schema: S, message?: MessageOption): Schema<KeyOf<S>> {
  return new core.Handle(core.keyNames(core.toNode(schema), message));
}
