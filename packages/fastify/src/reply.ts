import { SchemaError, ValidationError, type Schema } from '@kit/core';
import { ASYNC, demand, engineOf, Handle, reachable, toNode, type Node } from '@kit/core/internal';

/** Whether an output may hold a `Set` or a `Map`, as far as can be seen. */
function holdsCollection(root: Node): boolean {
  for (const node of reachable(root))
    if (node.endless === true || node.kind === 'set' || node.kind === 'map') return true;
  return false;
}

function refuseCollection(key: string, value: unknown): unknown {
  if (value instanceof Set || value instanceof Map)
    throw new SchemaError(`JSON would lose the content of the set or map at "${key}": transform it to an array`);
  return value;
}

/** Fastify hands over a view of an error, with `statusCode`, `error` and `message` hidden and the rest inherited. */
function fieldsOf(view: Error & { statusCode?: unknown; error?: unknown }): object {
  const { statusCode, error, message } = view;
  return { ...(Object.getPrototypeOf(view) as object), statusCode, error, message };
}

/** Writes the output of the schema as JSON, so a reply holds nothing that it does not declare. */
export function serializerOf(schema: Schema): (payload: unknown) => string {
  const node = toNode(schema);
  const handle = new Handle(node);
  demand(!(engineOf(handle).flags & ASYNC), 'Fastify writes a reply at once, so its schema cannot be async');
  const replacer = holdsCollection(node) ? refuseCollection : undefined;
  const { validate } = handle;
  return (payload) => {
    const result = validate(payload instanceof Error ? fieldsOf(payload) : payload);
    if (result.ok) return JSON.stringify(result.value, replacer);
    // The client reads the message, and the log has the cause.
    const cause = new ValidationError(result.issues);
    throw Object.assign(new Error('The reply does not fit its schema', { cause }), { statusCode: 500 });
  };
}
