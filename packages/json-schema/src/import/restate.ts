import * as core from '@kit/core/internal';
import { conjunctsOf, type JsonType, type Rules } from '../read/rules.js';
import { choiceNode, given, numberChecks, stringChecks } from './values.js';

/** Makes the node that validates a subschema by itself. */
type NodeOf = (rules: Rules) => core.Node;

type Part = Omit<core.Restatement, 'also'> & { readonly also?: readonly core.Node[] };

/** The keywords that apply to one type each. */
const KEYWORDS: readonly (readonly [JsonType, RegExp])[] = [
  ['object', /[Pp]roperties$|^(?:required|propertyNames|dependent)/],
  ['array', /[Ii]tems$|^contains$/],
  ['string', /Length$|^(?:pattern|format)$/],
  ['number', /imum$|^multipleOf$/],
];

function optional(node: core.Node): core.Node {
  return new core.OptionalNode(node, [undefined]);
}

function check(name: string, code: string, subject: core.Node, params: core.Params = {}): core.CheckOutline {
  return { name, code, params, subject };
}

function isFalse(rules: Rules | undefined): boolean {
  return rules?.never === true;
}

function objectPart(rules: Rules, nodeOf: NodeOf): Part {
  const { properties = new Map<string, Rules>(), patternProperties, required = [], propertyNames } = rules;
  const other = rules.additionalProperties ?? rules.unevaluatedProperties;
  const rest = other && !other.never && Object.keys(other).length > 0 ? nodeOf(other) : undefined;
  const keys = [...new Set([...properties.keys(), ...required])];
  const dependents = [
    ...Array.from(rules.dependentRequired ?? [], ([key, others]): [string, Rules] => [key, { required: others }]),
    ...(rules.dependentSchemas ?? []),
  ].map(([key, then]) => nodeOf({ if: { required: [key] }, then }));
  const also = [
    ...given(rules.minProperties, core.minKeys),
    ...given(rules.maxProperties, core.maxKeys),
    ...dependents,
  ];
  if (!keys.length && !patternProperties && !isFalse(other) && (rest ?? propertyNames)) {
    const key = nodeOf({ type: ['string'], ...(propertyNames && { allOf: [propertyNames] }) });
    return { kind: 'record', key, rest: rest ?? nodeOf({}), also };
  }
  const valueOf = (key: string): Rules =>
    properties.get(key) ??
    [...(patternProperties ?? [])].find(([pattern]) => pattern.test(key))?.[1] ??
    rules.additionalProperties ??
    {};
  const needed = new Set(required);
  return {
    kind: 'object',
    fields: keys.map((key) => {
      const node = nodeOf(valueOf(key));
      return { key, name: key, node: needed.has(key) ? node : optional(node) };
    }),
    unknownKeys: isFalse(other) ? 'strict' : 'loose',
    rest,
    patterns: patternProperties && Array.from(patternProperties, ([pattern, value]) => [pattern, nodeOf(value)]),
    checks: propertyNames ? [check('keys', 'invalid_key', nodeOf(propertyNames))] : [],
    also,
  };
}

function arrayPart(rules: Rules, nodeOf: NodeOf): Part {
  const { prefixItems = [], items = {}, minItems = 0, contains, minContains: min = 1, maxContains: max } = rules;
  const checks = [
    ...(contains
      ? [check('contains', 'invalid_value', nodeOf(contains), max === undefined ? { min } : { min, max })]
      : []),
    ...(rules.unevaluatedItems ? [check('unevaluatedItems', 'invalid_value', nodeOf(rules.unevaluatedItems))] : []),
  ];
  // A tuple says these bounds itself.
  const closed = items.never === true || (prefixItems.length > 0 && rules.maxItems === prefixItems.length);
  const also = [
    ...(minItems > prefixItems.length ? [core.minItems(minItems)] : []),
    ...(closed && (rules.maxItems ?? Infinity) >= prefixItems.length ? [] : given(rules.maxItems, core.maxItems)),
    ...(rules.uniqueItems ? [core.unique()] : []),
  ];
  if (!prefixItems.length && !closed) return { kind: 'array', rest: nodeOf(items), checks, also };
  const positions = prefixItems.map((item, index) => (index < minItems ? nodeOf(item) : optional(nodeOf(item))));
  return { kind: 'tuple', items: positions, rest: closed ? undefined : nodeOf(items), checks, also };
}

function typePart(type: JsonType, rules: Rules, nodeOf: NodeOf): Part {
  if (type === 'object') return objectPart(rules, nodeOf);
  if (type === 'array') return arrayPart(rules, nodeOf);
  const also =
    type === 'string' ? stringChecks(rules) : type === 'number' || type === 'integer' ? numberChecks(rules) : [];
  return { kind: type, also };
}

/** The keywords that judge the value itself, by its type. Without `type`, they suggest the types that are meant. */
function ownPart(rules: Rules, nodeOf: NodeOf): Part {
  if (rules.never) return { kind: 'never' };
  const keywords = Object.keys(rules);
  const keywordsOf = (type: JsonType): string[] =>
    keywords.filter((key) => KEYWORDS.find(([each]) => each === type.replace('integer', 'number'))?.[1].test(key));
  const only = (type: JsonType): Rules =>
    Object.fromEntries(
      [...keywordsOf(type), ...(type === 'array' ? ['minContains', 'maxContains'] : [])]
        .filter((key) => key in rules)
        .map((key) => [key, rules[key as keyof Rules]]),
    );
  const types = rules.type ?? KEYWORDS.map(([type]) => type).filter((type) => keywordsOf(type).length);
  if (types.length === 1) return { ...typePart(types[0]!, rules, nodeOf), open: !rules.type };
  if (!rules.type) return { also: types.map((type) => nodeOf(only(type))) };
  return { also: [new core.UnionNode(types.map((type) => nodeOf({ ...only(type), type: [type] })))] };
}

/** The schema that a chain of bare references leads to. */
function targetOf(start: Rules): Rules {
  const chain = new Set([start]);
  let rules = start;
  for (rules of chain) {
    const [target, ...others] = conjunctsOf(rules);
    const said = Object.keys(rules).filter((key) => !['name', 'loop', 'checkpoint', 'large', 'hasLoops'].includes(key));
    if (target && others.length === 0 && said.length === 1) chain.add(target);
  }
  return rules;
}

/** Each schema has one node, so that a recursive one has a finite description. */
const nodes = /* @__PURE__ */ new WeakMap<Rules, core.Node>();

/** A schema in the terms of Kit's own kinds, one level deep, for `inspect`. */
export function restate(node: core.Node, rules: Rules, make: NodeOf): core.Restatement {
  const nodeOf: NodeOf = (part) => {
    const target = targetOf(part);
    if (!nodes.has(target)) nodes.set(target, make(target));
    return nodes.get(target)!;
  };
  if (!nodes.has(rules)) nodes.set(rules, node);
  const { also = [], ...own } = ownPart(rules, nodeOf);
  const { default: source, ...meta } = rules.annotations ?? {};
  const { then = {}, else: otherwise = {} } = rules;
  // A format that is checked is among the checks.
  if (rules.format !== undefined && stringChecks({ format: rules.format }).length) delete meta.format;
  return {
    ...own,
    // No JSON value is `undefined`.
    optional: false,
    meta,
    filling: source === undefined ? undefined : { source, replaces: [] },
    also: [
      ...also,
      ...given(rules.const, choiceNode),
      ...given(rules.enum, choiceNode),
      ...conjunctsOf(rules).map(nodeOf),
      ...given(rules.anyOf, (branches) => new core.UnionNode(branches.map(nodeOf))),
      ...given(rules.oneOf, (branches) => new core.UnionNode(branches.map(nodeOf), { exclusive: true })),
      ...given(rules.not, (subject) => new core.NotNode(nodeOf(subject))),
      ...given(rules.if, (test) => new core.ConditionalNode(nodeOf(test), [nodeOf(then), nodeOf(otherwise)], 'input')),
    ],
  };
}
