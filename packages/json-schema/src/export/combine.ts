import { sameContent, valueType } from '@kit/core/internal';
import { isNothing, nothing, type JsonSchema } from './json.js';
import { NOTES } from './structured/notes.js';

/** Keywords that read each other, so that one schema's cannot sit beside another's. */
const FAMILIES = [
  ['properties', 'patternProperties', 'additionalProperties'],
  ['prefixItems', 'items'],
  ['if', 'then', 'else'],
  ['contains', 'minContains', 'maxContains'],
];

/** Keywords that are free of any type: with one of them, adding `null` to `type` is not enough. */
const UNTYPED = ['$ref', 'allOf', 'anyOf', 'oneOf', 'not', 'if'];

/** Two values of one keyword as one, or nothing if that takes `allOf`. */
function tighter(keyword: string, a: unknown, b: unknown): unknown {
  if (sameContent(a, b) || ['title', 'description', 'default', 'examples'].includes(keyword)) return b;
  if (/^min|Minimum$/.test(keyword)) return Math.max(a as number, b as number);
  if (/^max|Maximum$/.test(keyword)) return Math.min(a as number, b as number);
  if (['required', 'allOf', NOTES].includes(keyword)) return [...new Set([a, b].flat())];
  if (keyword !== 'type') return undefined;
  const types = commonTypes([a, b]);
  return types.length > 1 ? types : types[0];
}

/** The types that all of these values of `type` allow. */
export function commonTypes(given: readonly unknown[]): string[] {
  const lists = given.map((type) => [type].flat() as string[]);
  const allows = (list: string[], type: string): boolean =>
    list.includes(type) || (type === 'integer' && list.includes('number'));
  const types = [...new Set(lists.flat())].filter((type) => lists.every((list) => allows(list, type)));
  return types.filter((type) => type !== 'integer' || !types.includes('number'));
}

/** The schema with more that it must fit. */
export function alsoFitting(schema: JsonSchema, ...more: readonly JsonSchema[]): JsonSchema {
  return more.length ? { ...schema, allOf: [...((schema.allOf ?? []) as JsonSchema[]), ...more] } : schema;
}

/** What fits both. */
export function both(a: JsonSchema, b: JsonSchema): JsonSchema {
  if (a.type && b.type && commonTypes([a.type, b.type]).length === 0) return nothing();
  const shared = Object.keys(b).filter((keyword) => Object.hasOwn(a, keyword));
  const merged = shared.map((keyword) => [keyword, tighter(keyword, a[keyword], b[keyword])] as const);
  const has = (schema: JsonSchema, family: readonly string[]): boolean => family.some((keyword) => keyword in schema);
  if (
    [a, b].some((schema) => has(schema, ['unevaluatedItems', 'unevaluatedProperties'])) &&
    Object.keys(a).length &&
    Object.keys(b).length
  )
    return { allOf: [a, b] };
  if (merged.every(([, value]) => value !== undefined) && !FAMILIES.some((family) => has(a, family) && has(b, family)))
    return { ...a, ...b, ...Object.fromEntries(merged) };
  return has(a, FAMILIES[0]!) && has(b, FAMILIES[0]!)
    ? { ...(a.type !== undefined && { type: a.type }), allOf: [a, b] }
    : alsoFitting(a, b);
}

/** What is one of these JSON values. */
export function choice(values: readonly unknown[]): JsonSchema {
  if (values.length === 0) return nothing();
  const types = [...new Set(values.map(valueType))];
  const simple = types.filter((type) => type !== 'null').length < 2;
  return {
    ...(simple && { type: types.length > 1 ? types : types[0] }),
    ...(values.length > 1 ? { enum: [...new Set(values)] } : { const: values[0] }),
  };
}

function valuesOf(schema: JsonSchema): unknown[] | undefined {
  const values =
    'const' in schema ? [schema.const] : schema.type === 'null' ? [null] : (schema.enum as unknown[] | undefined);
  return values && (sameContent(schema, choice(values)) || sameContent(schema, { type: 'null' })) ? values : undefined;
}

/** What fits any of these. */
export function either(schemas: readonly JsonSchema[]): JsonSchema {
  const branches = schemas
    .flatMap((schema) => (schema.anyOf && Object.keys(schema).length === 1 ? (schema.anyOf as JsonSchema[]) : [schema]))
    .filter((schema) => !isNothing(schema));
  if (branches.length < 2) return branches[0] ?? nothing();
  const values = branches.map(valuesOf);
  if (values.every((list) => list !== undefined)) return choice([...new Set(values.flat())]);
  const [first, second] = branches as [JsonSchema, JsonSchema];
  const simple = typeof first.type === 'string' && ![...UNTYPED, 'enum', 'const'].some((keyword) => keyword in first);
  return branches.length === 2 && simple && first.type !== 'null' && sameContent(second, { type: 'null' })
    ? { ...first, type: [first.type, 'null'] }
    : { anyOf: branches };
}
