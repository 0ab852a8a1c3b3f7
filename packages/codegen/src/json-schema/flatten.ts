import { commonTypes, conjunctsOf, keywordsOf, select, type Rules } from './keywords.js';

/** Keywords whose meaning depends on the others of their group. */
const GROUPS: readonly (readonly (keyof Rules)[])[] = [
  ['prefixItems', 'items'],
  ['contains', 'minContains', 'maxContains'],
  ['if', 'then', 'else'],
];

/** A schema as its own keywords, and the others that a value must fit too. */
export interface Flat {
  readonly own: Rules;
  readonly others: readonly Rules[];
  /** What `unevaluatedProperties` and `unevaluatedItems` need, which is all that stands beside them. */
  readonly unevaluated?: Rules | undefined;
}

function isOpen({ additionalProperties }: Rules): boolean {
  return !additionalProperties || !keywordsOf(additionalProperties).length;
}

/** One schema that says what two do, if their keywords do not get in each other's way. */
function merged(a: Rules, b: Rules): Rules | undefined {
  const has = (rules: Rules, names: readonly (keyof Rules)[]): boolean =>
    names.some((name) => rules[name] !== undefined);
  const closes = (one: Rules, other: Rules): boolean => !isOpen(one) && has(other, ['properties', 'patternProperties']);
  if (closes(a, b) || closes(b, a) || GROUPS.some((group) => has(a, group) && has(b, group))) return undefined;
  if (keywordsOf(b).some((name) => a[name] !== undefined && !/^(?:type|required|properties)$/.test(name)))
    return undefined;
  const both: Rules = { ...b, ...a, annotations: { ...b.annotations, ...a.annotations } };
  if (a.type && b.type) both.type = commonTypes(a.type, b.type);
  if (a.required && b.required) both.required = [...new Set([...a.required, ...b.required])];
  if (a.properties && b.properties) {
    const properties = new Map(a.properties);
    for (const [key, value] of b.properties)
      properties.set(key, properties.has(key) ? { allOf: [properties.get(key)!, value] } : value);
    both.properties = properties;
  }
  return both;
}

function ownOf(rules: Rules): Rules {
  return select(
    rules,
    [
      'references',
      'allOf',
      'name',
      'loop',
      'unevaluatedItems',
      'unevaluatedProperties',
      ...(isOpen(rules) ? ['additionalProperties' as const] : []),
    ],
    false,
  );
}

/** With nothing beside them that evaluates, the `unevaluated` keywords are the plain ones. */
function withoutUnevaluated(rules: Rules): Rules {
  const { unevaluatedItems: items, unevaluatedProperties: keys, anyOf, oneOf, dependentSchemas, contains } = rules;
  if (!(items ?? keys) || conjunctsOf(rules).length || (anyOf ?? oneOf ?? rules.if ?? dependentSchemas ?? contains))
    return rules;
  const others = select(rules, ['unevaluatedItems', 'unevaluatedProperties'], false);
  return { ...(items && { items }), ...(keys && { additionalProperties: keys }), ...others };
}

/** Folds into a schema those of its `allOf` that have no name. */
export function flatten(given: Rules, isNamed: (rules: Rules) => boolean): Flat {
  const rules = withoutUnevaluated(given);
  let own = ownOf(rules);
  const others: Rules[] = [];
  const pending = new Set(conjunctsOf(rules));
  for (const next of pending) {
    const both =
      isNamed(next) || (next.unevaluatedItems ?? next.unevaluatedProperties) ? undefined : merged(own, ownOf(next));
    if (both) for (const inner of conjunctsOf(next)) pending.add(inner);
    else others.push(next);
    own = both ?? own;
  }
  if (!(rules.unevaluatedItems ?? rules.unevaluatedProperties)) return { own, others };
  // The values of its own keys are judged already.
  const keys = rules.properties && { properties: new Map([...rules.properties.keys()].map((key) => [key, {}])) };
  return { own, others, unevaluated: { ...select(rules, ['name', 'loop'], false), ...keys } };
}
