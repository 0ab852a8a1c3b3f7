import * as core from '@kit/core/internal';
import { both, choice, either } from './combine.js';
import { intersection } from './intersection.js';
import { isAnything, type JsonSchema } from './json.js';
import { EACH, type Key } from './place.js';
import { KNOWN_ONLY } from './structured/notes.js';
import { mayBeAbsent } from './traits.js';
import type { Pen } from './writer.js';

function below({ writer, write }: Pen, key: Key, node: core.Node): JsonSchema {
  return writer.at(key, () => write(node));
}

function keyed(fields: readonly (readonly [string, core.Node])[], pen: Pen): JsonSchema {
  const { writer, mode } = pen;
  const required = new Set(
    fields.filter(([, node]) => !mayBeAbsent(node, mode.io, writer.audience)).map(([key]) => key),
  );
  const properties = new Map<string, JsonSchema>();
  // Two fields read one key if a side of an `and` renames it.
  for (const [key, node] of fields)
    properties.set(key, intersection(properties.get(key) ?? {}, below(pen, key, node), writer));
  return { properties: Object.fromEntries(properties), ...(required.size > 0 && { required: [...required] }) };
}

/** A field whose schema depends on the enclosing object is a condition on that object. */
function dependentField(key: string, { condition, branches }: core.ConditionalNode, pen: Pen): JsonSchema {
  const [test, exact] = pen.writer.exactly(() => pen.writer.asCheck(() => below(pen, key, condition)));
  const [then, otherwise] = branches.map((branch) => keyed([[key, branch]], pen));
  return exact ? { if: test, then, else: otherwise } : { anyOf: [then, otherwise] };
}

export function objectSchema({ fields, entries, unknownKeys, alsoKnown = [] }: core.ObjectNode, pen: Pen): JsonSchema {
  if (entries.length > fields.length) pen.writer.loseCheck('a symbol as a key');
  const { io, open } = pen.mode;
  const depends = (node: core.Node): boolean =>
    io === 'input' &&
    !pen.writer.audience.model &&
    core.asKind<core.ConditionalNode>(node, 'conditional')?.tried === 'parent';
  const anything = new core.TypeNode(core.UNKNOWN);
  const own = fields.map(
    ({ key, name, node }) => [io === 'input' ? key : name, depends(node) ? anything : node] as const,
  );
  const others = unknownKeys ? alsoKnown.filter((key) => !own.some(([name]) => name === key)) : [];
  const closed = io === 'input' ? unknownKeys?.policy === 'strict' : unknownKeys?.policy !== 'loose' && !open;
  const declared = keyed(own, pen);
  const other = pen.writer.audience.model ? { [KNOWN_ONLY]: true } : {};
  const schema = {
    type: 'object',
    ...declared,
    properties: { ...(declared.properties as object), ...Object.fromEntries(others.map((key) => [key, other])) },
    ...(closed && { additionalProperties: false }),
    ...(unknownKeys?.rest && { additionalProperties: below(pen, EACH, unknownKeys.rest) }),
  };
  const conditions = fields
    .filter(({ node }) => depends(node))
    .map(({ key, node }) => dependentField(key, node as core.ConditionalNode, pen));
  return conditions.length ? { ...schema, allOf: conditions } : schema;
}

export function recordSchema({ key, value, alsoKnown }: core.RecordNode, pen: Pen): JsonSchema {
  const names = below(pen, EACH, key);
  // A key is text, whatever it was converted to.
  const plain =
    isAnything(names) ||
    (/^(?:integer|number|boolean)$/.test(String(names.type)) && pen.mode.io === 'output') ||
    core.sameContent(names, { type: 'string' });
  const others = [...new Set(alsoKnown)];
  return {
    type: 'object',
    ...(others.length > 0 && { properties: Object.fromEntries(others.map((name) => [name, {}])) }),
    ...(!plain && { propertyNames: others.length ? either([names, choice(others)]) : names }),
    additionalProperties: below(pen, EACH, value),
  };
}

export function arraySchema({ item }: core.ArrayNode, pen: Pen): JsonSchema {
  const items = below(pen, EACH, item);
  return { type: 'array', ...(!isAnything(items) && { items }) };
}

export function tupleSchema({ items, rest }: core.TupleNode, pen: Pen): JsonSchema {
  const minItems = items.findLastIndex((item) => !mayBeAbsent(item, pen.mode.io, pen.writer.audience)) + 1;
  return {
    type: 'array',
    ...(items.length > 0 && { prefixItems: items.map((item, index) => below(pen, index, item)) }),
    ...(rest ? { items: below(pen, EACH, rest) } : { items: false, maxItems: items.length }),
    ...(minItems > 0 && { minItems }),
  };
}

/** A branch that was given its tag from outside. Its own schema must not take the tag for an unknown key. */
export function taggedSchema({ fields: [{ key, node }], subject }: core.TagNode, pen: Pen): JsonSchema {
  const { properties, ...tag } = keyed([[key, node]], pen);
  const withTag = (schema: JsonSchema): JsonSchema => {
    const own = pen.writer.expand(schema);
    const keyword = own.properties ? undefined : ['oneOf', 'anyOf'].find((name) => name in own);
    const { discriminator: _, ...rest } = own;
    if (keyword) return { ...rest, [keyword]: (own[keyword] as JsonSchema[]).map(withTag) };
    return both(
      { type: 'object', ...tag },
      { ...own, properties: { ...(own.properties as object), ...(properties as object) } },
    );
  };
  return withTag(pen.write(subject));
}
