import { alsoFitting } from './combine.js';
import type { JsonSchema } from './json.js';
import type { Place } from './place.js';

/** What draft 7 and OpenAPI 3.0 both need: a reference that stands alone, and no keyword that came with 2019-09. */
export function withoutLaterKeywords(schema: JsonSchema, place: Place, language: string): JsonSchema {
  const { $ref, unevaluatedItems, unevaluatedProperties, minContains = 1, maxContains, ...rest } = schema;
  for (const [name, value] of Object.entries({ unevaluatedItems, unevaluatedProperties }))
    if (value !== undefined) place.loseCheck(name, language);
  if (rest.contains !== undefined && ((minContains as number) > 1 || maxContains !== undefined))
    place.loseCheck('a count of the items that match', language);
  if (minContains === 0) delete rest.contains;
  if ($ref === undefined) return rest;
  return Object.keys(rest).length ? alsoFitting(rest, { $ref }) : { $ref };
}

/** One level of a schema of 2020-12, for draft 7. */
export function toDraft07(schema: JsonSchema, place: Place): JsonSchema {
  const {
    prefixItems,
    dependentRequired = {},
    dependentSchemas = {},
    ...rest
  } = withoutLaterKeywords(schema, place, 'Draft 7');
  if (prefixItems)
    Object.assign(rest, rest.items !== undefined && { additionalItems: rest.items }, { items: prefixItems });
  const [first, ...others] = [dependentRequired, dependentSchemas]
    .filter((dependencies) => Object.keys(dependencies as object).length)
    .map((dependencies) => ({ dependencies }));
  return alsoFitting({ ...rest, ...first }, ...others);
}
