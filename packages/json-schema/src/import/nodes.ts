import * as core from '@kit/core/internal';
import { conjunctsOf, inPlaceOf, type Rules } from '../read/rules.js';
import { AllNode, RememberingNode } from './kinds/all.js';
import { ContainsNode, ItemsNode } from './kinds/items.js';
import { DependentNode, NamesNode } from './kinds/keys.js';
import { PropertiesNode, type Slot } from './kinds/properties.js';
import { SubschemaNode } from './kinds/subschema.js';
import { applying, takesAllKeys, UnevaluatedItemsNode, UnevaluatedPropertiesNode } from './kinds/unevaluated.js';
import { choiceNode, given, numberChecks, ONLY, stringChecks, typeNode } from './values.js';

const subschemas = /* @__PURE__ */ new WeakMap<Rules, core.Node>();
const loops = /* @__PURE__ */ new WeakMap<Rules, core.Node>();

/** The node of a schema. It is built when input first reaches it. */
export function subschemaOf(rules: Rules): core.Node {
  let node = subschemas.get(rules);
  if (!node) subschemas.set(rules, (node = new SubschemaNode(rules, () => build(rules), nodeOf)));
  return node;
}

/** The node for a use of a schema, which counts depth if the schema recurs. */
function nodeOf(rules: Rules): core.Node {
  const [target, ...others] = conjunctsOf(rules);
  const isAlias = target && others.length === 0 && says(rules).length === 1;
  if (rules.loop === undefined) return isAlias ? nodeOf(target) : subschemaOf(rules);
  let node = loops.get(rules);
  if (!node) {
    const lazy = new core.LazyNode(() => subschemaOf(rules), { levels: rules.loop, revisits: true, copies: false });
    // Its flags are known, so nothing need be built to learn them.
    const print = (depth: number): string => subschemaOf(rules).print(depth);
    loops.set(rules, (node = Object.assign(lazy, { flags: core.LAZY, passive: true, print })));
  }
  return node;
}

function slotOf(rules: Rules): Slot {
  return !rules.never && nodeOf(rules);
}

/** The rules of a schema that judge input. */
function says(rules: Rules): string[] {
  return Object.keys(rules).filter((key) => !['annotations', 'name', 'recursive'].includes(key));
}

function isEmpty(rules: Rules): boolean {
  return says(rules).length === 0;
}

function arrayChecks(rules: Rules): core.Node[] {
  const { prefixItems = [], items, minContains = 1, maxContains = Infinity } = rules;
  const rest = items && !items.never && !isEmpty(items) ? nodeOf(items) : undefined;
  return [
    ...(prefixItems.length || rest ? [new ItemsNode(prefixItems.map(nodeOf), rest)] : []),
    ...(items?.never ? [core.maxItems(prefixItems.length)] : []),
    ...given(rules.minItems, core.minItems),
    ...given(rules.maxItems, core.maxItems),
    ...(rules.uniqueItems ? [core.unique()] : []),
    ...given(rules.contains, (item) => new ContainsNode(nodeOf(item), minContains, maxContains)),
  ];
}

function objectChecks(rules: Rules): core.Node[] {
  const { properties = [], patternProperties = [], additionalProperties, required = [] } = rules;
  const declared = new Map([...properties].map(([key, schema]) => [key, slotOf(schema)]));
  const patterns = [...patternProperties].map(([pattern, schema]) => [pattern, slotOf(schema)] as const);
  const rest = additionalProperties && !isEmpty(additionalProperties) ? slotOf(additionalProperties) : undefined;
  const needed = declared.size + patterns.length + required.length > 0 || rest !== undefined;
  return [
    ...(needed ? [new PropertiesNode({ declared, required, patterns, rest })] : []),
    ...given(rules.minProperties, core.minKeys),
    ...given(rules.maxProperties, core.maxKeys),
    ...given(rules.propertyNames, (names) => new NamesNode(nodeOf(names))),
    ...[...(rules.dependentRequired ?? [])].map(([key, others]) => new DependentNode(key, others)),
    ...[...(rules.dependentSchemas ?? [])].map(([key, schema]) => new DependentNode(key, nodeOf(schema))),
  ];
}

/** Where no input can change what is evaluated, `unevaluatedProperties` is `additionalProperties` with more keys. */
function unevaluatedProperties(rules: Rules, rest: Slot): core.Node | undefined {
  const schemas = applying(rules, () => []);
  if (schemas.some((other) => takesAllKeys(other, rules))) return undefined;
  if (schemas.some((other) => other.anyOf ?? other.oneOf ?? other.if ?? other.dependentSchemas))
    return new UnevaluatedPropertiesNode(rules, rest, nodeOf);
  const anything = new core.TypeNode(core.UNKNOWN);
  const keys = schemas.flatMap(({ properties }) => [...(properties?.keys() ?? [])]);
  const patterns = schemas.flatMap(({ patternProperties }) => [...(patternProperties?.keys() ?? [])]);
  return new PropertiesNode({
    declared: new Map(keys.map((key) => [key, anything])),
    required: [],
    patterns: patterns.map((pattern) => [pattern, anything]),
    rest,
  });
}

function logic(rules: Rules): core.Node[] {
  const { then = {}, else: otherwise = {} } = rules;
  return [
    ...conjunctsOf(rules).map(nodeOf),
    ...given(rules.anyOf, (branches) => new core.UnionNode(branches.map(nodeOf))),
    ...given(rules.oneOf, (branches) => new core.UnionNode(branches.map(nodeOf), { exclusive: true })),
    ...given(rules.not, (subject) => new core.NotNode(nodeOf(subject))),
    ...given(rules.if, (test) => new core.ConditionalNode(nodeOf(test), [nodeOf(then), nodeOf(otherwise)], 'input')),
  ];
}

/** Whether two of a schema's keywords may recur into the same part of the input. */
function recursTwice(rules: Rules): boolean {
  const recurs = (group: Iterable<Rules | undefined> = []): boolean => [...group].some((part) => part?.recursive);
  const alone = [
    rules.not,
    rules.if,
    rules.contains,
    ...conjunctsOf(rules),
    ...(rules.dependentSchemas?.values() ?? []),
  ];
  const { properties, patternProperties, additionalProperties, prefixItems = [], items } = rules;
  // The `unevaluated` keywords try the branches again.
  const retries = Boolean(rules.unevaluatedItems ?? rules.unevaluatedProperties) && recurs(inPlaceOf(rules));
  const groups = [
    [...(properties?.values() ?? []), additionalProperties, ...prefixItems, items],
    ...[...(patternProperties?.values() ?? [])].map((part) => [part]),
    ...alone.map((part) => [part]),
    [rules.then, rules.else],
    rules.anyOf,
    rules.oneOf,
  ];
  return retries || groups.filter(recurs).length > 1;
}

function build(rules: Rules): core.Node {
  if (rules.never) return new core.TypeNode(core.NEVER);
  const { type } = rules;
  const only = (name: keyof typeof ONLY, checks: core.Node[]): core.Node[] => {
    const allowed = type?.filter((other) => other === name || (other === 'integer' && name === 'number'));
    if (checks.length === 0 || allowed?.length === 0) return [];
    // Where `type` leaves no other, its failure has already ended the checks.
    return type && type.length === allowed?.length ? checks : [new AllNode(checks, ONLY[name])];
  };
  const parts = [
    ...given(type, typeNode),
    ...given(rules.const, choiceNode),
    ...given(rules.enum, choiceNode),
    ...only('number', numberChecks(rules)),
    ...only('string', stringChecks(rules)),
    ...only('array', arrayChecks(rules)),
    ...only('object', objectChecks(rules)),
    ...logic(rules),
    ...only(
      'array',
      given(rules.unevaluatedItems, (rest) => new UnevaluatedItemsNode(rules, slotOf(rest), nodeOf)),
    ),
    ...only(
      'object',
      given(rules.unevaluatedProperties, (rest) => unevaluatedProperties(rules, slotOf(rest))),
    ),
  ];
  const node = parts.length === 1 ? parts[0]! : new AllNode(parts);
  return rules.recursive && recursTwice(rules) ? new RememberingNode(node) : node;
}
