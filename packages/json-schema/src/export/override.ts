import { inspect } from '@kit/core';
import { demand, Handle, isObject, type Node } from '@kit/core/internal';
import { detached, type JsonSchema, type Side } from './json.js';
import { EACH } from './place.js';
import { withTrimmedLength } from './tidied.js';
import type { Writer } from './writer.js';

const STAND_FOR = /^(?:lazy|deferred|coerce|exactOptional)$/;

/** Whether `override` gets what lies inside a node, so that Kit still adds `null` or a default to its answer. */
export function wrapsPart(node: Node): boolean {
  return STAND_FOR.test(node.kind) || node.passes !== undefined || (node.decorator === true && wrapsPart(node.inner!));
}

/** Whether a child is a part of its own, although it gets the same value. */
export function isBranch({ kind, branches }: Node, child: Node): boolean {
  return /^(?:union|guarded|conditional)$/.test(kind) && branches!.includes(child);
}

/** Writes a part, and lets the user replace it. What could not be expressed in it is then no error. */
export function overridden(part: Node, writer: Writer, io: Side, write: () => JsonSchema): JsonSchema {
  const { override } = writer.audience;
  if (!override || writer.learning || writer.checking) return write();
  const earlier = writer.pending;
  const own = write();
  const path = writer.path.map((key) => (key === EACH ? '*' : key));
  const given: unknown = override(detached(withTrimmedLength(own)), {
    description: inspect(new Handle(part)),
    path,
    io,
  });
  if (given === undefined) return own;
  demand(isObject(given), 'override returns a JSON Schema that is an object, or nothing');
  writer.pending = earlier;
  return detached(given);
}
