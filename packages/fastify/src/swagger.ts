import { coerce, SchemaError, type Schema } from '@kit/core';
import { demand, isObject, sameContent, type Bag } from '@kit/core/internal';
import type { JsonSchema } from '@kit/json-schema';
import { Components } from './components.js';
import { isKit } from './is-kit.js';

const PARAMETERS = ['querystring', 'query', 'params', 'headers', 'cookies'];

interface Description {
  readonly openapi: string;
  readonly components: { readonly schemas: Bag };
}

function mapValues(bag: Bag, change: (value: unknown) => unknown): Bag {
  return Object.fromEntries(Object.entries(bag).map(([key, value]) => [key, change(value)]));
}

/** Changes a Kit schema, or each that is given by content type. */
function converted(part: unknown, convert: (schema: Schema) => JsonSchema): unknown {
  if (isKit(part)) return convert(part);
  if (!isObject(part) || !isObject(part.content)) return part;
  const media = (entry: unknown): unknown =>
    isObject(entry) && isKit(entry.schema) ? { ...entry, schema: convert(entry.schema) } : entry;
  return { ...part, content: mapValues(part.content, media) };
}

/** @fastify/swagger drops all that stands beside a `$ref`. */
function withLoneReferences(schema: JsonSchema): JsonSchema {
  return JSON.parse(JSON.stringify(schema), (_key, value: unknown) => {
    if (!isObject(value) || typeof value.$ref !== 'string' || Object.keys(value).length === 1) return value;
    const { $ref, allOf = [], ...rest } = value;
    return { ...rest, allOf: [{ $ref }, ...(allOf as unknown[])] };
  }) as JsonSchema;
}

/** Parameters are a flat list, so one of a union is required only if each branch requires it. */
function flattened(given: JsonSchema, components: Components): { properties: Bag; required: string[] } {
  const schema = components.expand(given);
  const below = (parts: unknown = []): ReturnType<typeof flattened>[] =>
    (parts as JsonSchema[]).map((part) => flattened(part, components));
  const own = { properties: (schema.properties ?? {}) as Bag, required: (schema.required ?? []) as string[] };
  const [all, any] = [[...below(schema.allOf), own], below(schema.oneOf ?? schema.anyOf)];
  const properties = Object.keys(Object.assign({}, ...any.map((each) => each.properties)) as Bag).map((key) => {
    const choices = new Map(
      any.flatMap(({ properties: { [key]: part } }) => (part ? [[JSON.stringify(part), part]] : [])),
    );
    return [key, choices.size > 1 ? { anyOf: [...choices.values()] } : [...choices.values()][0]] as const;
  });
  const common = (any[0]?.required ?? []).filter((key) => any.every(({ required }) => required.includes(key)));
  return {
    properties: Object.assign(Object.fromEntries(properties), ...all.map((each) => each.properties)) as Bag,
    required: [...new Set([...common, ...all.flatMap(({ required }) => required)])],
  };
}

function transformed(schema: Bag, components: Components): Bag {
  const result = { ...schema };
  const input = (part: Schema): JsonSchema => withLoneReferences(components.add(part, 'input'));
  const output = (part: Schema): JsonSchema => {
    const { description, ...written } = components.add(part, 'output');
    // This is how @fastify/swagger is told that a reply has no content.
    const isEmpty = sameContent(written, { not: {} }) || sameContent(written.enum, [null]);
    if (isEmpty) return { type: 'null', description };
    return withLoneReferences({ ...written, description });
  };
  if (schema.body) result.body = converted(schema.body, input);
  for (const name of PARAMETERS) {
    const part = schema[name];
    if (!isKit(part)) continue;
    // It is described as it is read, so a date is text. One from `withJsonSchema` has a document of its own.
    const read = Object.hasOwn(part['~standard'], 'jsonSchema') ? part : coerce(part);
    result[name] = withLoneReferences({ type: 'object', ...flattened(input(read), components) });
  }
  if (isObject(schema.response)) result.response = mapValues(schema.response, (part) => converted(part, output));
  return result;
}

/** The `transform` option of @fastify/swagger: it describes a route's Kit schemas, in OpenAPI 3.0 or later. */
export function swaggerTransform<S extends object>(route: {
  readonly schema: S;
  readonly url: string;
  readonly openapiObject?: object;
}): { schema: S; url: string } {
  const { schema, url } = route;
  const description = route.openapiObject as Description | undefined;
  demand(description, 'Swagger 2.0 cannot describe Kit schemas: give @fastify/swagger the option openapi: {}');
  if (!isObject(schema) || schema.hide) return { schema, url };
  const target = description.openapi.startsWith('3.0') ? 'openapi-3.0' : 'openapi-3.1';
  try {
    return { schema: transformed(schema, new Components(description.components.schemas, target)) as S, url };
  } catch (error) {
    if (error instanceof SchemaError) throw new SchemaError(`In the route ${url}: ${error.message}`, { cause: error });
    throw error;
  }
}
