import { isObject } from '@kit/core/internal';
import type { JsonSchema } from './json.js';
import { EACH, type Key } from './place.js';

/** A subschema, and where in the input it applies if not in the same place. */
export type Visitor = (schema: JsonSchema, key?: Key) => JsonSchema;

const SAME_PLACE = ['not', 'if', 'then', 'else', 'allOf', 'anyOf', 'oneOf'];
const EACH_PART = [
  'items',
  'contains',
  'unevaluatedItems',
  'additionalProperties',
  'unevaluatedProperties',
  'propertyNames',
];

/** A schema of 2020-12 with each of its direct subschemas changed. Those that are `true` or `false` stay. */
export function mapSubschemas(schema: JsonSchema, visit: Visitor): JsonSchema {
  const change = (part: unknown, key?: Key): unknown => (isObject(part) ? visit(part, key) : part);
  const named = (parts: unknown, keyOf: (name: string) => Key | undefined): unknown =>
    Object.fromEntries(Object.entries(parts as JsonSchema).map(([name, part]) => [name, change(part, keyOf(name))]));
  const changed = (keyword: string, value: unknown): unknown => {
    if (SAME_PLACE.includes(keyword)) return Array.isArray(value) ? value.map((part) => change(part)) : change(value);
    if (EACH_PART.includes(keyword)) return change(value, EACH);
    if (keyword === 'prefixItems') return (value as unknown[]).map(change);
    if (keyword === 'properties') return named(value, (name) => name);
    if (keyword === 'patternProperties') return named(value, () => EACH);
    return keyword === 'dependentSchemas' ? named(value, () => undefined) : value;
  };
  return Object.fromEntries(
    Object.entries(schema).flatMap(([keyword, value]) =>
      value === undefined ? [] : [[keyword, changed(keyword, value)]],
    ),
  );
}
