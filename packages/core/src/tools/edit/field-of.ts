import { isKind } from '../../engine/kind.js';
import type { Node } from '../../engine/node.js';
import type { ObjectNode } from '../../kinds/containers/object.js';
import { allOf } from '../../kinds/logic/and/and.js';
import { UnionNode } from '../../kinds/logic/union/union.js';
import type { InputKeyOf, KeyOf, ValueAt } from '../../schema/edit-inference.js';
import { Handle, toNode } from '../../schema/handle.js';
import type { Schema } from '../../schema/schema.js';
import type { AnySchema, Infer, InferInput } from '../../schema/standard.js';
import type { CoerceNode } from '../coerce/coerce.js';
import { entriesIn, entriesNamed, nowOrLater, sameValueParts } from './objects.js';

function fieldIn(node: Node, name: string): Node | undefined {
  if (isKind<ObjectNode>(node, 'object')) return node.entries.find((entry) => entry.name === name)?.node;
  const fields = [...new Set(sameValueParts(node).flatMap((part) => fieldIn(part, name) ?? []))];
  if (isKind<CoerceNode>(node, 'coerce')) return fields[0] && node.withOriginal(fields[0]);
  return fields.length < 2 ? fields[0] : node.branches ? new UnionNode(fields) : allOf(fields);
}

/** The schema of one field of an object schema of any flavour. Of a union, it takes what any branch has there. */
export function fieldOf<S extends AnySchema, const K extends KeyOf<S>>(
  schema: S,
  key: K,
): Schema<ValueAt<Infer<S>, K>, ValueAt<InferInput<S>, InputKeyOf<S, K>>> {
  const node = toNode(schema);
  return new Handle(
    nowOrLater(node, () => {
      entriesNamed(entriesIn(node), [key]);
      return fieldIn(node, key)!;
    }),
  );
}
