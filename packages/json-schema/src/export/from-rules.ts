import { sameContent } from '@kit/core/internal';
import type { Rules } from '../read/rules.js';
import { both, choice } from './combine.js';
import { nothing, type JsonSchema } from './json.js';
import { patternOf } from './patterns.js';
import { EACH, type Key } from './place.js';
import type { Writer } from './writer.js';

const AS_THEY_ARE = [
  ...(['minimum', 'exclusiveMinimum', 'maximum', 'exclusiveMaximum', 'multipleOf', 'minLength', 'maxLength'] as const),
  ...([
    'minItems',
    'maxItems',
    'uniqueItems',
    'minContains',
    'maxContains',
    'required',
    'minProperties',
    'maxProperties',
  ] as const),
];

/** A mapping can lead only to definitions, so the branches that it names are written as those. */
function discriminated({ discriminator, oneOf, anyOf }: Rules, writer: Writer): JsonSchema {
  const { key, indexes } = discriminator!;
  const named = new Set(indexes.values());
  const branches = (oneOf ?? anyOf)?.map((branch, at) =>
    fromRules(branch, writer, named.has(at) ? 'target' : undefined),
  );
  const mapping = [...indexes].flatMap(([tag, at]) =>
    branches![at]!.$ref ? [[tag, branches![at]!.$ref] as const] : [],
  );
  return {
    ...(branches && { [oneOf ? 'oneOf' : 'anyOf']: branches }),
    discriminator: {
      propertyName: key,
      ...(mapping.length > 0 && { mapping: Object.fromEntries(mapping) }),
      imported: true,
    },
  };
}

function keywords(rules: Rules, writer: Writer): JsonSchema {
  const write = (part: Rules): JsonSchema => fromRules(part, writer);
  const below = (key: Key, part: Rules): JsonSchema | false => !part.never && writer.at(key, () => write(part));
  const pattern = (regex: RegExp): string => patternOf(regex) ?? (writer.loseCheck(`the pattern ${String(regex)}`), '');
  const schema: JsonSchema = { ...rules.annotations, ...(rules.discriminator && discriminated(rules, writer)) };
  if (rules.type) schema.type = rules.type.length > 1 ? rules.type : rules.type[0];
  if (rules.enum)
    schema.enum = rules.enum.filter((value, at, all) =>
      typeof value !== 'object'
        ? all.indexOf(value) === at
        : all.findIndex((other) => sameContent(value, other)) === at,
    );
  if (rules.const) schema.const = rules.const[0];
  if (rules.pattern) schema.pattern = pattern(rules.pattern);
  for (const name of AS_THEY_ARE) if (name in rules) schema[name] = rules[name];
  for (const name of ['not', 'if', 'then', 'else', 'propertyNames'] as const)
    if (rules[name]) schema[name] = write(rules[name]);
  for (const name of ['allOf', 'anyOf', 'oneOf'] as const) if (rules[name]) schema[name] ??= rules[name].map(write);
  for (const name of [
    'items',
    'contains',
    'unevaluatedItems',
    'additionalProperties',
    'unevaluatedProperties',
  ] as const)
    if (rules[name]) schema[name] = below(EACH, rules[name]);
  const { prefixItems, properties, patternProperties, dependentRequired, dependentSchemas } = rules;
  if (prefixItems?.length) schema.prefixItems = prefixItems.map((item, index) => below(index, item));
  if (properties) schema.properties = Object.fromEntries([...properties].map(([key, part]) => [key, below(key, part)]));
  if (patternProperties)
    schema.patternProperties = Object.fromEntries(
      [...patternProperties].map(([key, part]) => [pattern(key), below(EACH, part)]),
    );
  if (dependentRequired?.size) schema.dependentRequired = Object.fromEntries(dependentRequired);
  if (dependentSchemas?.size)
    schema.dependentSchemas = Object.fromEntries([...dependentSchemas].map(([key, part]) => [key, write(part)]));
  return rules.enum?.length === 0 ? both({ ...schema, enum: undefined }, choice([])) : schema;
}

/** An imported schema, whatever its draft was, in the terms of 2020-12. `define` asks for a definition of it, or of what it refers to. */
export function fromRules(rules: Rules, writer: Writer, define?: 'self' | 'target'): JsonSchema {
  if (rules.never) return nothing();
  const traits = { large: true, constant: true, hint: rules.name, named: define === 'self' ? rules.name : undefined };
  return writer.part(rules, { io: 'input' }, traits, () => {
    const own = keywords(rules, writer);
    const references = (rules.references ?? []).map((target) =>
      fromRules(target, writer, define === 'target' ? 'self' : undefined),
    );
    // The `unevaluated` keywords must stay above the schemas that they look into.
    if ((rules.unevaluatedItems ?? rules.unevaluatedProperties) && references.length)
      return { ...own, allOf: [...references, ...((own.allOf ?? []) as JsonSchema[])] };
    return references.reduceRight((schema, reference) => both(reference, schema), own);
  });
}
