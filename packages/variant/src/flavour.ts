import * as core from '@kit/core/internal';
import type { Schema } from '@kit/core/internal';
import type { Case } from './cases.js';

/** The schema of one case, in the flavour in which its branch was written. */
export function inOwnFlavour({ schema, node, whole }: Case): Schema {
  if (whole) return schema as Schema;
  const handle = new core.Handle(node);
  const methods = Object.getPrototypeOf(schema) as { or?: unknown } | null;
  // Only fluent and sugar have steps as methods. These read the node, so they work on a copy with another.
  const chains = schema instanceof core.Handle && typeof methods?.or === 'function';
  return chains ? (Object.assign(Object.create(methods), schema, handle) as Schema) : handle;
}
