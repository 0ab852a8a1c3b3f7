import { sameContent } from '@kit/core/internal';
import { alsoFitting } from './combine.js';
import { withoutLaterKeywords } from './draft-07.js';
import { IN_ASCII } from './format-patterns.js';
import { asSchema, type JsonSchema } from './json.js';
import { es5Pattern } from './patterns.js';
import type { Place } from './place.js';

const LANGUAGE = 'OpenAPI 3.0';

type Rewrite = (schema: JsonSchema, place: Place) => JsonSchema;

/** Each keyword that OpenAPI lacks and logic can say. */
const logic: Rewrite = ({
  if: test,
  then,
  else: otherwise,
  contains,
  dependentRequired = {},
  dependentSchemas = {},
  ...rest
}) => {
  const needs = Object.entries(dependentRequired as object).map(
    ([key, required]: [string, unknown]) => [key, { required }] as const,
  );
  const dependents = [...needs, ...Object.entries(dependentSchemas as JsonSchema)].map(([key, schema]) => ({
    anyOf: [{ not: { type: 'object', required: [key] } }, schema],
  }));
  return alsoFitting(
    rest,
    ...(test ? [{ anyOf: [{ allOf: [test, asSchema(then)] }, { allOf: [{ not: test }, asSchema(otherwise)] }] }] : []),
    ...(contains === undefined ? [] : [{ not: { type: 'array', items: { not: asSchema(contains) } } }]),
    ...dependents,
  );
};

/** A tuple fits only if all its items are alike. */
const items: Rewrite = ({ prefixItems = [], ...rest }, place) => {
  const prefix = (prefixItems as unknown[]).map(asSchema);
  if (rest.items === false) rest.maxItems = Math.min(prefix.length, (rest.maxItems as number | undefined) ?? Infinity);
  if (prefix.length === 0) return rest.items === false ? { ...rest, items: {} } : rest;
  const all = rest.items === false ? prefix : [...prefix, asSchema(rest.items)];
  if (all.every((item) => sameContent(item, all[0]))) return { ...rest, items: all[0] };
  return { ...rest, ...place.loseCheck('a tuple of different items', LANGUAGE), items: { anyOf: all } };
};

/** A schema for keys fits only if it lists them. */
const keys: Rewrite = ({ propertyNames, patternProperties, ...rest }, place) => {
  if (rest.properties)
    rest.properties = Object.fromEntries(Object.entries(rest.properties).map(([key, part]) => [key, asSchema(part)]));
  if ((rest.required as unknown[] | undefined)?.length === 0) delete rest.required;
  if (patternProperties)
    return { ...rest, ...place.loseCheck('patternProperties', LANGUAGE), additionalProperties: undefined };
  if (!propertyNames) return rest;
  const { enum: names, type: _type, ...others } = propertyNames as JsonSchema;
  if (!names || Object.keys(others).length || rest.properties)
    return { ...rest, ...place.loseCheck('a schema for keys', LANGUAGE) };
  const properties = Object.fromEntries((names as string[]).map((name) => [name, asSchema(rest.additionalProperties)]));
  return { ...rest, properties, additionalProperties: false };
};

/** An exclusive bound is a flag beside the bound. */
const bounds: Rewrite = (schema) => {
  const result = { ...schema };
  for (const [plain, exclusive, sign] of [
    ['minimum', 'exclusiveMinimum', 1],
    ['maximum', 'exclusiveMaximum', -1],
  ] as const) {
    const [limit, other = -sign * Infinity] = [schema[exclusive], schema[plain]] as (number | undefined)[];
    if (limit === undefined) continue;
    Object.assign(
      result,
      sign * limit >= sign * other ? { [plain]: limit, [exclusive]: true } : { [exclusive]: undefined },
    );
  }
  return result;
};

function ofType(type: unknown, nullable: boolean): JsonSchema {
  return { type, ...(type === 'array' && { items: {} }), ...(nullable && { nullable }) };
}

/** There is one type at most, and `null` is a flag beside it. */
const types: Rewrite = ({ type, ...rest }) => {
  const listed: unknown[] = [type ?? []].flat();
  const others = listed.filter((name) => name !== 'null');
  const nullable = others.length < listed.length;
  if (others.length > 1) return alsoFitting(rest, { anyOf: others.map((name) => ofType(name, nullable)) });
  if (others.length === 1) return { ...ofType(others[0], nullable), ...rest };
  return nullable
    ? { ...ofType('string', true), ...(rest.enum ? alsoFitting(rest, { enum: [null] }) : { ...rest, enum: [null] }) }
    : rest;
};

const names: Rewrite = ({ const: only, examples, contentEncoding, contentMediaType: _media, ...rest }) => {
  const constant = only === undefined ? [] : [{ enum: [only] }];
  return {
    ...(rest.enum ? alsoFitting(rest, ...constant) : { ...rest, ...constant[0] }),
    ...(Array.isArray(examples) && examples.length > 0 && { example: examples[0] as unknown }),
    ...(contentEncoding === 'base64' && { format: 'byte' }),
  };
};

/** Patterns are those of ECMAScript 5.1. Any other moves into the description, which needs no option. */
const patterns: Rewrite = (schema, place) => {
  const { pattern, description } = schema as { pattern?: string; description?: string };
  if (pattern === undefined) return schema;
  const exact = es5Pattern(pattern);
  if (exact !== undefined) return { ...schema, pattern: exact };
  place.losses++;
  // Kit's own checks of letter case are kept as far as they can be.
  if (IN_ASCII.has(pattern)) return { ...schema, pattern: IN_ASCII.get(pattern) };
  const words = `Must match /${pattern}/u`;
  return { ...schema, pattern: undefined, description: description ? `${description}\n${words}` : words };
};

const KEYWORDS =
  /^(?:x-.*|\$ref|type|format|enum|nullable|default|title|description|example|externalDocs|xml|deprecated|readOnly|writeOnly|discriminator|not|(?:all|any|one)Of|items|uniqueItems|required|properties|additionalProperties|pattern|multipleOf|(?:min|max)(?:imum|Length|Items|Properties)|exclusiveM(?:in|ax)imum)$/;

/** Any other metadata must be named as an extension. */
const extensions: Rewrite = (schema) =>
  Object.fromEntries(Object.entries(schema).map(([name, value]) => [KEYWORDS.test(name) ? name : `x-${name}`, value]));

/** One level of a schema of 2020-12, for OpenAPI 3.0. */
export function toOpenApi(schema: JsonSchema, place: Place): JsonSchema {
  return [names, logic, items, keys, bounds, patterns, types, extensions].reduce(
    (result, rewrite) => rewrite(result, place),
    withoutLaterKeywords(schema, place, LANGUAGE),
  );
}
