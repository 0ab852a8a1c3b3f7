import type { Node } from '@kit/core/internal';
import type { JsonType, Rules } from '@kit/json-schema/internal';

export type { JsonType, Rules };

export const ALL_TYPES: readonly JsonType[] = ['object', 'array', 'string', 'number', 'boolean', 'null'];

const REMARKS = new Set([
  'annotations',
  'name',
  'loop',
  'checkpoint',
  'large',
  'hasLoops',
  'discriminator',
  'containsEvaluates',
]);

/** What the importer read for a node, if the node is an imported schema that no tool has changed. */
export function rulesOf(node: Node): Rules | undefined {
  return node.kind === 'imported' && node.passive ? (node as Node & { readonly rules: Rules }).rules : undefined;
}

/** The names of the rules that judge input. */
export function keywordsOf(rules: Rules): (keyof Rules)[] {
  return (Object.keys(rules) as (keyof Rules)[]).filter((key) => !REMARKS.has(key) && rules[key] !== undefined);
}

/** The rules of these names, or with `wanted` false the others. */
export function select(rules: Rules, names: readonly (keyof Rules)[], wanted = true): Rules {
  return Object.fromEntries(Object.entries(rules).filter(([name]) => names.includes(name as keyof Rules) === wanted));
}

export function conjunctsOf({ references = [], allOf = [] }: Rules): Rules[] {
  return [...references, ...allOf];
}

export function hasType(types: readonly JsonType[], type: JsonType): boolean {
  return types.includes(type) || (type === 'integer' && types.includes('number'));
}

export function commonTypes(a: readonly JsonType[], b: readonly JsonType[]): JsonType[] {
  const both = [...new Set([...a, ...b])].filter((type) => hasType(a, type) && hasType(b, type));
  return both.filter((type) => type !== 'integer' || !both.includes('number'));
}

export function typeOfValue(value: unknown): JsonType {
  if (typeof value === 'number') return Number.isInteger(value) ? 'integer' : 'number';
  return value === null ? 'null' : Array.isArray(value) ? 'array' : (typeof value as JsonType);
}

const possible = new WeakMap<Rules, readonly JsonType[]>();

/** The types that may pass. It may list more than do, never fewer. */
export function typesOf(rules: Rules): readonly JsonType[] {
  if (!possible.has(rules)) {
    // A schema that includes itself learns nothing from that.
    possible.set(rules, ALL_TYPES);
    const limits = [
      rules.never ? [] : rules.type,
      rules.const?.map(typeOfValue),
      rules.enum?.map(typeOfValue),
      ...conjunctsOf(rules).map(typesOf),
      rules.anyOf?.flatMap(typesOf),
      rules.oneOf?.flatMap(typesOf),
    ];
    possible.set(
      rules,
      limits.filter((types) => types !== undefined).reduce((a, b) => commonTypes(a, b), ALL_TYPES),
    );
  }
  return possible.get(rules)!;
}

/** The only values that can pass, if they are listed and primitive. */
function valuesOf(rules: Rules): readonly unknown[] | undefined {
  const listed =
    rules.const ??
    rules.enum ??
    (rules.loop === undefined ? conjunctsOf(rules).map(valuesOf).find(Boolean) : undefined);
  return listed?.every((value) => Object(value) !== value) ? listed : undefined;
}

/** Whether it is evident that no value fits two of the schemas. */
export function areDisjoint(schemas: readonly Rules[]): boolean {
  const facts = schemas.map((rules) => ({ types: typesOf(rules), values: valuesOf(rules) }));
  return facts.every((a, at) =>
    facts
      .slice(0, at)
      .every(
        (b) =>
          !commonTypes(a.types, b.types).length || (b.values && a.values?.every((value) => !b.values!.includes(value))),
      ),
  );
}
