import { ValidationError, type Schema } from '@kit/core';
import { ASYNC, demand, engineOf, Handle, toNode } from '@kit/core/internal';
import { jsonWriterOf, type Write } from './json-writer.js';

/** Fastify hands over a view of an error, with `statusCode`, `error` and `message` hidden and the rest inherited. */
function fieldsOf(view: Error & { statusCode?: unknown; error?: unknown }): object {
  const { statusCode, error, message } = view;
  return { ...(Object.getPrototypeOf(view) as object), statusCode, error, message };
}

/** Writes the output of the schema as JSON, so a reply holds nothing that it does not declare. */
export function serializerOf(schema: Schema): Write {
  const node = toNode(schema);
  const handle = new Handle(node);
  demand(!(engineOf(handle).flags & ASYNC), 'Fastify writes a reply at once, so its schema cannot be async');
  const write = jsonWriterOf(node);
  const { validate } = handle;
  return (payload) => {
    const result = validate(payload instanceof Error ? fieldsOf(payload) : payload);
    if (result.ok) return write(result.value);
    // The client reads the message, and the log has the cause.
    const cause = new ValidationError(result.issues);
    throw Object.assign(new Error('The reply does not fit its schema', { cause }), { statusCode: 500 });
  };
}
