import { both, either } from './combine.js';
import { asSchema, isAnything, isNothing, type JsonSchema } from './json.js';
import type { Writer } from './writer.js';

/** Past this many pairs of branches, two unions stay side by side. */
const MOST_PAIRS = 256;
/** Two recursive definitions could be joined for ever. */
const MOST_LEVELS = 6;

function branchesOf(schema: JsonSchema): JsonSchema[] | undefined {
  return (schema.oneOf && schema.anyOf ? undefined : (schema.oneOf ?? schema.anyOf)) as JsonSchema[] | undefined;
}

/** Whether a schema or one of its branches describes keys. */
export function hasKeys(schema: JsonSchema, writer: Writer, above: readonly JsonSchema[] = []): boolean {
  const parts = [...(branchesOf(schema) ?? []), writer.lookUp(schema.$ref) ?? []].flat();
  return (
    'properties' in schema ||
    'additionalProperties' in schema ||
    (!above.includes(schema) && parts.some((part) => hasKeys(part, writer, [...above, schema])))
  );
}

/** Whether `properties` and `additionalProperties` are all that say which keys are known. */
function isPlain(schema: JsonSchema): boolean {
  return !('patternProperties' in schema || 'unevaluatedProperties' in schema || '$ref' in schema);
}

interface Parts {
  readonly fields: ReadonlyMap<string, unknown>;
  readonly others: JsonSchema;
  readonly rest: JsonSchema;
}

function partsOf({ properties = {}, additionalProperties, ...rest }: JsonSchema): Parts {
  return { fields: new Map(Object.entries(properties as JsonSchema)), others: asSchema(additionalProperties), rest };
}

function joinObjects(a: JsonSchema, b: JsonSchema, join: typeof both): JsonSchema {
  const [left, right] = [partsOf(a), partsOf(b)];
  const field = ({ fields, others }: Parts, key: string): JsonSchema => asSchema(fields.get(key) ?? others);
  const keys = new Set([...left.fields.keys(), ...right.fields.keys()]);
  const others = join(left.others, right.others);
  return {
    ...both(left.rest, right.rest),
    properties: Object.fromEntries([...keys].map((key) => [key, join(field(left, key), field(right, key))])),
    ...(!isAnything(others) && { additionalProperties: !isNothing(others) && others }),
  };
}

/** A union with something that each of its branches must also fit. */
function joinBranches(union: JsonSchema, join: (branch: JsonSchema) => JsonSchema): JsonSchema {
  // The branches are no longer those that a discriminator maps to.
  const { oneOf, anyOf: _anyOf, discriminator, ...rest } = union;
  const branches = branchesOf(union)!.map(join);
  const { propertyName } = (discriminator ?? {}) as JsonSchema;
  return both(
    rest,
    oneOf ? { oneOf: branches, ...(discriminator ? { discriminator: { propertyName } } : {}) } : either(branches),
  );
}

/**
 * What fits both, with two objects as one. Tools that add `additionalProperties: false` to each object would leave
 * nothing that fits them side by side under `allOf`.
 */
export function intersection(a: JsonSchema, b: JsonSchema, writer: Writer, level = 0): JsonSchema {
  if (isAnything(a) || isNothing(b)) return b;
  if (isAnything(b) || isNothing(a)) return a;
  const join = (left: JsonSchema, right: JsonSchema, deeper = 0): JsonSchema =>
    intersection(left, right, writer, level + deeper);
  if (level > MOST_LEVELS || a.$ref === (b.$ref ?? '')) return both(a, b);
  if (a.items && b.items && !a.prefixItems && !b.prefixItems)
    return both({ ...a, items: join(asSchema(a.items), asSchema(b.items)) }, without(b, 'items'));
  if (!hasKeys(a, writer) || !hasKeys(b, writer)) return both(a, b);
  const [left, right] = [a, b].map((schema) => {
    const target = writer.audience.framework && writer.lookUp(schema.$ref);
    return target ? join(target, without(schema, '$ref'), 1) : schema;
  }) as [JsonSchema, JsonSchema];
  if (left !== a || right !== b) return join(left, right, 1);
  const [ours, theirs] = [branchesOf(a), branchesOf(b)];
  if (!isPlain(a) || !isPlain(b) || (ours?.length ?? 1) * (theirs?.length ?? 1) > MOST_PAIRS) return both(a, b);
  // A union of named branches is worth more whole.
  const splits = (branches: JsonSchema[] | undefined): boolean =>
    branches?.some((branch) => hasKeys(branch, writer)) === true &&
    (writer.audience.framework || branches.every((branch) => !branch.$ref));
  if (splits(ours)) return joinBranches(a, (branch) => join(branch, b));
  if (splits(theirs)) return joinBranches(b, (branch) => join(a, branch));
  return [a, b].every((side) => 'properties' in side || 'additionalProperties' in side)
    ? joinObjects(a, b, join)
    : both(a, b);
}

function without(schema: JsonSchema, keyword: string): JsonSchema {
  return Object.fromEntries(Object.entries(schema).filter(([name]) => name !== keyword));
}
