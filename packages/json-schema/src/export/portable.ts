import { sameContent } from '@kit/core/internal';
import { both } from './combine.js';
import type { JsonSchema } from './json.js';

// These change the form of a schema and not its meaning, for readers that know only the usual form.

const ANNOTATIONS = /^(?:title|description|default|examples|deprecated|readOnly|writeOnly)$/;
const ARRAY_KEYWORDS = /^(?:items|prefixItems|contains|uniqueItems|m(?:in|ax)(?:Items|Contains))$/;

function isScalar(type: unknown): boolean {
  return typeof type === 'string' && type !== 'object' && type !== 'array';
}

/** Writes `allOf` on a scalar, as for two patterns, as `anyOf` of one branch, since OpenAI's SDK refuses `allOf`. */
export function withoutAllOf(schema: JsonSchema): JsonSchema {
  const { allOf, ...rest } = schema;
  if (!allOf || rest.anyOf || !isScalar(rest.type)) return schema;
  return { ...rest, anyOf: [(allOf as JsonSchema[]).reduce(both)] };
}

/** Gives a scalar's type to each of its branches, since the SDKs of OpenAI and Anthropic refuse one without. */
export function withTypedBranches(schema: JsonSchema): JsonSchema {
  const { type, ...rest } = schema;
  const lists = ['anyOf', 'oneOf', 'allOf'].filter((keyword) => keyword in schema);
  if (!lists.length || !isScalar(type)) return schema;
  for (const keyword of lists)
    rest[keyword] = (schema[keyword] as JsonSchema[]).map((branch) => (branch.$ref ? branch : { type, ...branch }));
  // Anthropic and Gemini refuse `type` beside `anyOf`.
  const needless =
    (rest.anyOf as JsonSchema[] | undefined)?.every((branch) => branch.type === type) &&
    Object.keys(rest).every((keyword) => keyword === 'anyOf' || ANNOTATIONS.test(keyword));
  return needless ? rest : { type, ...rest };
}

/** Writes a nullable array as `anyOf`, since Anthropic's SDK drops `items` beside a list of types. */
export function withNullApart(schema: JsonSchema): JsonSchema {
  const { type, ...rest } = schema;
  if (!Array.isArray(type) || [...(type as string[])].sort().join() !== 'array,null') return schema;
  if ('anyOf' in rest || 'unevaluatedItems' in rest) return schema;
  const pick = (own: boolean): JsonSchema =>
    Object.fromEntries(Object.entries(rest).filter(([keyword]) => ARRAY_KEYWORDS.test(keyword) === own));
  return { anyOf: [{ type: 'array', ...pick(true) }, { type: 'null' }], ...pick(false) };
}

/** Writes a tuple of like items, such as a point, as an array, since the SDKs of OpenAI and Anthropic refuse a tuple. */
export function withoutEvenTuple(schema: JsonSchema): JsonSchema {
  const { prefixItems, ...rest } = schema;
  if (!Array.isArray(prefixItems) || rest.items !== false) return schema;
  const items: unknown = prefixItems[0];
  if (items === undefined || !prefixItems.every((item) => sameContent(item, items))) return schema;
  return { ...rest, items, maxItems: Math.min(prefixItems.length, (rest.maxItems as number | undefined) ?? Infinity) };
}
