import * as core from '@kit/core/internal';
import type { Metadata } from '@kit/core/internal';

/** A tagged union, or one that also takes `undefined` or `null`. Each method returns a new schema. */
export class UnionSchema<Output, Input> extends core.Handle<Output, Input> {
  /** Also takes `undefined`. As a field, the key may be absent. */
  optional(): UnionSchema<Output | undefined, Input | undefined> {
    return new UnionSchema(new core.OptionalNode(core.toNode(this), [undefined]));
  }

  /** Also takes `null`. As a field, the key is still needed. */
  nullable(): UnionSchema<Output | null, Input | null> {
    return new UnionSchema(new core.OptionalNode(core.toNode(this), [null]));
  }

  /** Adds facts for documents and tools, such as a title or examples. */
  meta(metadata: Metadata): this {
    return new UnionSchema(core.withMetadata(core.toNode(this), metadata)) as this;
  }

  /** Short for `meta({ description })`. */
  describe(description: string): this {
    return this.meta({ description });
  }
}
