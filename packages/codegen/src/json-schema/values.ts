import { ANYTHING, type Measure, type Plan, type Property, type Step } from '../print/plan.js';
import { literal } from '../print/syntax.js';
import { keywordsOf, select, typesOf, type JsonType, type Rules } from './keywords.js';

/** What the plan of one type needs of its planner. */
export interface Parts {
  plan(rules: Rules): Plan;
  /** The schema for a format whose standard meaning is not that of Kit's own. */
  format(name: string): Plan;
  narrowed(rules: Rules, types: readonly JsonType[]): Rules;
}

const SAME_FORMATS: Readonly<Record<string, Step>> = {
  'date-time': { name: 'isoDateTime' },
  date: { name: 'isoDate' },
  time: { name: 'isoTime', args: ["{ offset: 'required' }"] },
  ipv4: { name: 'ipv4' },
  ipv6: { name: 'ipv6' },
  uri: { name: 'uri' },
  uuid: { name: 'uuid' },
};

/** The standard's other formats. Any further name only describes. */
const OTHER_FORMATS =
  /^(?:duration|(?:idn-)?(?:email|hostname)|iri|[ui]ri-reference|uri-template|(?:relative-)?json-pointer|regex)$/;

const NUMERIC = ['minimum', 'exclusiveMinimum', 'maximum', 'exclusiveMaximum', 'multipleOf'] as const;

/** The keywords that Kit can spell, by the type that they are for. */
const KEYWORDS: Readonly<Partial<Record<JsonType, readonly (keyof Rules)[]>>> = {
  string: ['minLength', 'maxLength', 'pattern', 'format'],
  number: NUMERIC,
  integer: NUMERIC,
  array: ['prefixItems', 'items', 'minItems', 'maxItems', 'uniqueItems'],
  object: ['properties', 'additionalProperties', 'required', 'minProperties', 'maxProperties', 'propertyNames'],
};

function isAsserted(format: string): boolean {
  return Object.hasOwn(SAME_FORMATS, format) || OTHER_FORMATS.test(format);
}

/** Whether a schema says more of a type than that it passes. */
export function constrains(rules: Rules, type: JsonType): boolean {
  return (KEYWORDS[type] ?? []).some((name) =>
    name === 'format' ? isAsserted(rules.format ?? '') : rules[name] !== undefined,
  );
}

/** Takes out of a schema's own keywords those that Kit cannot spell. */
export function split(rules: Rules): [spelt: Rules, remainder: Rules] {
  const { properties, patternProperties, additionalProperties, required, propertyNames } = rules;
  const left: (keyof Rules)[] = [
    'if',
    'then',
    'else',
    'contains',
    'minContains',
    'maxContains',
    'dependentRequired',
    'dependentSchemas',
  ];
  for (const name of ['const', 'enum'] as const)
    if (rules[name]?.some((value) => Object(value) === value)) left.push(name);
  const keyless = !properties?.size && !required?.length;
  const [only, ...more] = patternProperties ?? [];
  if (only && !more.length && keyless && additionalProperties?.never && !propertyNames)
    return split({
      ...select(rules, ['patternProperties'], false),
      propertyNames: { pattern: only[0] },
      additionalProperties: only[1],
    });
  if (only) left.push('patternProperties', 'additionalProperties');
  if (only ?? !keyless) left.push('propertyNames');
  const remainder = select(rules, left);
  if (only && additionalProperties && properties)
    remainder.properties = new Map([...properties.keys()].map((key) => [key, {}]));
  const idle: (keyof Rules)[] = [
    ...(rules.if && (rules.then ?? rules.else) ? [] : (['if', 'then', 'else'] as const)),
    ...(rules.contains ? [] : (['minContains', 'maxContains'] as const)),
    ...(['dependentRequired', 'dependentSchemas'] as const).filter((name) => !rules[name]?.size),
  ];
  return [select(rules, left, false), select(remainder, idle, false)];
}

function bounds(min: number | undefined, max: number | undefined, measure: Measure): Step[] {
  return Object.entries({ min: min === 0 ? undefined : min, max }).flatMap(([name, limit]) =>
    limit === undefined ? [] : { name, args: [literal(limit)], measure },
  );
}

/** For a place where nothing can be absent, or anything may be. */
function lenient(rules: Rules | undefined, parts: Parts): Plan {
  const plan = rules ? parts.plan(rules) : ANYTHING;
  return plan.kind === 'json' && !plan.steps?.length ? { ...plan, kind: 'unknown' } : plan;
}

function optional(rules: Rules, parts: Parts): Plan {
  const plan = lenient(rules, parts);
  return plan.kind === 'unknown' ? plan : { ...plan, absence: 'optional' };
}

function text({ minLength, maxLength, pattern, format = '' }: Rules, parts: Parts): Plan {
  const steps = [
    ...bounds(minLength, maxLength, 'string'),
    ...(pattern ? [{ name: 'regex', args: [literal(pattern)] }] : []),
  ];
  if (Object.hasOwn(SAME_FORMATS, format)) steps.push(SAME_FORMATS[format]!);
  if (!OTHER_FORMATS.test(format)) return { kind: 'string', steps };
  return steps.length
    ? { kind: 'string', steps: [...steps, { name: 'and', subject: parts.format(format) }] }
    : parts.format(format);
}

function list(rules: Rules, parts: Parts): Plan {
  const { prefixItems = [], items, minItems = 0, maxItems, uniqueItems } = rules;
  const unique = uniqueItems ? [{ name: 'unique' }] : [];
  if (!prefixItems.length && !items?.never)
    return { kind: 'array', item: lenient(items, parts), steps: [...bounds(minItems, maxItems, 'array'), ...unique] };
  const positions = prefixItems.slice(0, maxItems);
  const closed = items?.never ?? maxItems === positions.length;
  const steps = [
    ...bounds(minItems > positions.length ? minItems : 0, closed ? undefined : maxItems, 'array'),
    ...unique,
  ];
  return {
    kind: 'tuple',
    items: positions.map((item, at) => (at < minItems ? parts.plan(item) : optional(item, parts))),
    rest: closed ? undefined : lenient(items, parts),
    steps: steps.length ? [{ name: 'and', subject: { kind: 'array', item: ANYTHING, steps } }] : [],
  };
}

function object(rules: Rules, parts: Parts): Plan {
  const { properties = new Map<string, Rules>(), additionalProperties: others, required = [], propertyNames } = rules;
  const steps = bounds(rules.minProperties, rules.maxProperties, 'object');
  const needed = new Set(required);
  const fields = [...new Set([...properties.keys(), ...required])].map((key): Property => {
    const value = properties.get(key) ?? others ?? {};
    return { key, value: needed.has(key) ? parts.plan(value) : optional(value, parts) };
  });
  if (others?.never) return { kind: 'object', fields, unknownKeys: 'strict', steps };
  if (fields.length)
    return { kind: 'object', fields, unknownKeys: 'loose', rest: others && lenient(others, parts), steps };
  const names = parts.narrowed(propertyNames ?? {}, ['string']);
  const key: Plan = keywordsOf(names).length && typesOf(names).length ? parts.plan(names) : { kind: 'never' };
  return { kind: 'record', key, item: lenient(others, parts), steps };
}

/** Kit refuses to build bounds that leave no room. */
export function hasRoom(rules: Rules, type: JsonType): boolean {
  const { minimum = -Infinity, exclusiveMinimum = -Infinity, maximum = Infinity, exclusiveMaximum = Infinity } = rules;
  if (type === 'number' || type === 'integer')
    return minimum <= maximum && Math.max(minimum, exclusiveMinimum) < exclusiveMaximum && exclusiveMinimum < maximum;
  const [min = 0, max = Infinity] = (KEYWORDS[type] ?? [])
    .filter((name) => /^m(?:in|ax)/.test(name))
    .map((name) => rules[name] as number | undefined);
  return min <= max;
}

/** The plan for the values of one type. */
export function planOfType(rules: Rules, type: JsonType, parts: Parts): Plan {
  if (type === 'string') return text(rules, parts);
  if (type === 'array') return list(rules, parts);
  if (type === 'object') return object(rules, parts);
  if (type === 'boolean' || type === 'null') return { kind: type };
  const { minimum: min, maximum: max, exclusiveMinimum: gt, exclusiveMaximum: lt, multipleOf } = rules;
  const limits = Object.entries({ min, max, gt, lt, multipleOf }).filter(([, limit]) => limit !== undefined);
  return { kind: type, steps: limits.map(([name, limit]) => ({ name, args: [literal(limit)], measure: 'number' })) };
}
