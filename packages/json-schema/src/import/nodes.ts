import * as core from '@kit/core/internal';
import { keywordsOf, withConjuncts, type JsonType, type Rules } from '../read/rules.js';
import { AllNode } from './kinds/all.js';
import { AlternativesNode } from './kinds/alternatives.js';
import { Assertion } from './kinds/assertion.js';
import { CheckpointNode } from './kinds/checkpoint.js';
import { DiscriminatedNode } from './kinds/discriminated.js';
import { ContainsNode, ItemsNode, UniqueItemsNode } from './kinds/items.js';
import { DependentNode, NamesNode } from './kinds/keys.js';
import type { Keyword } from './kinds/keyword.js';
import { IfNode, NegationNode } from './kinds/logic.js';
import { PropertiesNode } from './kinds/properties.js';
import type { Slot } from './kinds/slot.js';
import { SubschemaNode } from './kinds/subschema.js';
import { takesAllKeys, UnevaluatedItemsNode, UnevaluatedPropertiesNode } from './kinds/unevaluated.js';
import { WordedNode } from './kinds/worded.js';
import { choiceNode, given, numberChecks, ONLY, stringChecks, typeNode } from './values.js';

const ANYTHING: Rules = {};
const NO_KEYS = /* @__PURE__ */ new Map<string, Slot>();

const subschemas = /* @__PURE__ */ new WeakMap<Rules, SubschemaNode>();

/** The node of a schema. It is built when input first reaches it. */
export function subschemaOf(rules: Rules): SubschemaNode {
  let node = subschemas.get(rules);
  if (!node) subschemas.set(rules, (node = new SubschemaNode(rules, build, nodeOf)));
  return node;
}

const firstUses = /* @__PURE__ */ new WeakMap<Rules, readonly [reference: Rules, node: SubschemaNode]>();

/**
 * The first reference to a large object gets a node of its own. Settings at the top of a file and their overrides
 * further in have different shapes, and code that meets fewer shapes is up to twice as quick.
 */
function referredTo(rules: Rules, reference: Rules): SubschemaNode {
  if (reference === rules || !rules.large || !rules.properties) return subschemaOf(rules);
  let first = firstUses.get(rules);
  if (!first) firstUses.set(rules, (first = [reference, new SubschemaNode(rules, build, nodeOf)]));
  return first[0] === reference ? first[1] : subschemaOf(rules);
}

/** The node for a use of a schema. One that only refers to another is that other's. */
function nodeOf(start: Rules): Keyword {
  let rules = start;
  while (rules.checkpoint === undefined) {
    const targets = rules.references ?? rules.allOf;
    if (targets?.length !== 1 || keywordsOf(rules).length !== 1) return referredTo(rules, start);
    rules = targets[0]!;
  }
  return new CheckpointNode(subschemaOf(rules), rules);
}

function slotOf(rules: Rules): Slot {
  return !rules.never && nodeOf(rules);
}

function isEmpty(rules: Rules): boolean {
  return keywordsOf(rules).length === 0;
}

function assertion(check: core.Node): Keyword {
  return new Assertion(check);
}

function arrayChecks(rules: Rules): Keyword[] {
  const { prefixItems = [], items, minItems, maxItems, contains, minContains = 1, maxContains = Infinity } = rules;
  const rest = items && !items.never && !isEmpty(items) ? nodeOf(items) : undefined;
  const checks: Keyword[] = [];
  if (prefixItems.length || rest) checks.push(new ItemsNode(prefixItems.map(nodeOf), rest));
  if (items?.never) checks.push(assertion(core.maxItems(prefixItems.length)));
  checks.push(
    ...core.withExactSize([...given(minItems, core.minItems), ...given(maxItems, core.maxItems)]).map(assertion),
  );
  if (rules.uniqueItems) checks.push(new UniqueItemsNode());
  if (contains) checks.push(new ContainsNode(nodeOf(contains), minContains, maxContains));
  return checks;
}

function objectChecks(rules: Rules): Keyword[] {
  const { properties, patternProperties, additionalProperties, required = [], minProperties, maxProperties } = rules;
  const rest = additionalProperties && !isEmpty(additionalProperties) ? slotOf(additionalProperties) : undefined;
  const checks: Keyword[] = [];
  if (properties ?? patternProperties ?? (required.length > 0 || rest !== undefined)) {
    const declared = properties ? new Map<string, Slot>() : NO_KEYS;
    const patterns: [RegExp, Slot][] = [];
    properties?.forEach((schema, key) => declared.set(key, slotOf(schema)));
    patternProperties?.forEach((schema, pattern) => patterns.push([pattern, slotOf(schema)]));
    checks.push(new PropertiesNode({ declared, required, patterns, rest }));
  }
  if (minProperties !== undefined) checks.push(assertion(core.minKeys(minProperties)));
  if (maxProperties !== undefined) checks.push(assertion(core.maxKeys(maxProperties)));
  if (rules.propertyNames) checks.push(new NamesNode(nodeOf(rules.propertyNames)));
  rules.dependentRequired?.forEach((others, key) => checks.push(new DependentNode(key, others)));
  rules.dependentSchemas?.forEach((schema, key) => checks.push(new DependentNode(key, nodeOf(schema))));
  return checks;
}

/** Where no input can change what is evaluated, `unevaluatedProperties` is `additionalProperties` with more keys. */
function unevaluatedProperties(rules: Rules, rest: Slot): Keyword[] {
  const schemas = withConjuncts(rules);
  if (schemas.some((other) => takesAllKeys(other, rules))) return [];
  if (schemas.some((other) => other.anyOf ?? other.oneOf ?? other.if ?? other.dependentSchemas))
    return [new UnevaluatedPropertiesNode(rules, rest, nodeOf)];
  const anything = nodeOf(ANYTHING);
  const keys = schemas.flatMap(({ properties }) => [...(properties?.keys() ?? [])]);
  const patterns = schemas.flatMap(({ patternProperties }) => [...(patternProperties?.keys() ?? [])]);
  const declared = new Map(keys.map((key) => [key, anything]));
  return [
    new PropertiesNode({ declared, required: [], patterns: patterns.map((pattern) => [pattern, anything]), rest }),
  ];
}

function alternatives(branches: readonly Rules[], exclusive: boolean, discriminator: Rules['discriminator']): Keyword {
  return discriminator?.applies
    ? new DiscriminatedNode(branches, nodeOf, exclusive, discriminator)
    : new AlternativesNode(branches, nodeOf, exclusive);
}

function addLogic(parts: Keyword[], rules: Rules): void {
  const { anyOf, oneOf, discriminator, then = ANYTHING, else: otherwise = ANYTHING } = rules;
  rules.references?.forEach((target) => parts.push(nodeOf(target)));
  rules.allOf?.forEach((target) => parts.push(nodeOf(target)));
  if (anyOf) parts.push(alternatives(anyOf, false, oneOf ? undefined : discriminator));
  if (oneOf) parts.push(alternatives(oneOf, true, discriminator));
  if (rules.not) parts.push(new NegationNode(nodeOf(rules.not)));
  const [tag] = rules.if?.properties?.keys() ?? [];
  if (rules.if) parts.push(new IfNode(nodeOf(rules.if), [nodeOf(then), nodeOf(otherwise)], tag));
}

function build(rules: Rules): Keyword {
  if (rules.never) return assertion(new core.TypeNode({ ...core.NEVER, inline: () => core.code`false` }));
  const { type, unevaluatedItems: restItems, unevaluatedProperties: restKeys } = rules;
  const parts: Keyword[] = [];
  /** Adds the checks for one type, if the input can have it. */
  const add = (name: keyof typeof ONLY, checksOf: (rules: Rules) => Keyword[]): void => {
    const isIt = (other: JsonType): boolean => other === name || (other === 'integer' && name === 'number');
    const checks = type?.some(isIt) === false ? [] : checksOf(rules);
    // Where `type` leaves no other, its failure has already ended the checks.
    if (checks.length) parts.push(...(type?.every(isIt) ? checks : [new AllNode(checks, ONLY[name])]));
  };
  if (type) parts.push(assertion(typeNode(type)));
  if (rules.const) parts.push(assertion(choiceNode(rules.const)));
  if (rules.enum) parts.push(assertion(choiceNode(rules.enum)));
  // Many schemas say no more than that.
  if (parts.length < keywordsOf(rules).length) {
    add('number', () => numberChecks(rules).map(assertion));
    add('string', () => stringChecks(rules).map(assertion));
    add('array', arrayChecks);
    add('object', objectChecks);
    addLogic(parts, rules);
    if (restItems) add('array', () => [new UnevaluatedItemsNode(rules, slotOf(restItems), nodeOf)]);
    if (restKeys) add('object', () => unevaluatedProperties(rules, slotOf(restKeys)));
  }
  const whole = parts.length === 1 ? parts[0]! : new AllNode(parts);
  return (rules.messages ?? rules.withheld) ? new WordedNode(whole, rules) : whole;
}
