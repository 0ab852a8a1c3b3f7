import type { Node } from '../../engine/node.js';
import type { MessageOption } from '../../issues/issue.js';
import { BOOLEAN, NULL, NUMBER, STRING, TypeNode } from '../leaves/type.js';
import { UnionNode } from '../logic/union/union.js';
import { Deferred } from '../wrappers/deferred.js';
import { LazyNode } from '../wrappers/lazy.js';
import { ArrayNode } from './array.js';
import { RecordNode } from './record.js';

/** Anything that `JSON.parse` can give. */
export type JsonValue = string | number | boolean | null | JsonValue[] | { [key: string]: JsonValue };

/** Any JSON value. As a recursive union, it copies its input and counts depth like any other. */
export class JsonNode extends Deferred {
  readonly kind = 'json';
  override readonly gives = 'json';

  constructor(readonly message?: MessageOption) {
    super();
  }

  protected build(): Node {
    const scalars = [STRING, NUMBER, BOOLEAN, NULL].map((type) => new TypeNode(type));
    const { message } = this;
    return new LazyNode(
      () => new UnionNode([...scalars, new ArrayNode(this), new RecordNode(scalars[0]!, this)], { message }),
    );
  }

  override map(): Node {
    return this;
  }

  override print(): string {
    return 'json';
  }
}
