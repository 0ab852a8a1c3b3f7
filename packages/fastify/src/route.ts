import { demand, Handle, isObject, toNode, type Bag } from '@kit/core/internal';
import { isKit } from './is-kit.js';

/** Fastify would take a class instance's field named `content` for a table of content types. */
function withoutFields(part: unknown): unknown {
  if (!isKit(part) || !('content' in part)) return part;
  // The `~standard` holds the options of `withJsonSchema`.
  return Object.defineProperty(new Handle(toNode(part)), '~standard', { value: part['~standard'] });
}

/** A route's `schema` that Fastify cannot misread. */
export function readable(schema: Bag): Bag {
  const result = { ...schema };
  if (schema.body) result.body = withoutFields(schema.body);
  if (isObject(schema.response))
    result.response = Object.fromEntries(
      Object.entries(schema.response).map(([status, part]) => [status, withoutFields(part)]),
    );
  return result;
}

/** Fastify reads `{ user: User }` as JSON Schema with an unknown keyword, and would send a reply whole. */
export function demandNoKitInside(schema: unknown): void {
  const parts = new Set([schema]);
  for (const part of parts) {
    demand(!isKit(part), 'A Kit schema cannot stand inside JSON Schema or a plain object: make the whole a Kit schema');
    if (Array.isArray(part) || (isObject(part) && Object.getPrototypeOf(part) === Object.prototype))
      for (const inner of Object.values(part)) parts.add(inner);
  }
}
