import * as core from '@kit/core/internal';
import { both } from './combine.js';
import { isAnything, type JsonSchema } from './json.js';
import { mayBeAbsent } from './traits.js';
import { EACH, type Mode, type Writer } from './writer.js';

/** What writing a kind needs. */
export interface Pen {
  readonly writer: Writer;
  readonly mode: Mode;
  /** Writes a node, by default in the same mode. */
  readonly write: (node: core.Node, mode?: Mode) => JsonSchema;
}

function below({ writer, write }: Pen, key: string | number | typeof EACH, node: core.Node): JsonSchema {
  return writer.at(key, () => write(node));
}

function keyed(fields: readonly (readonly [string, core.Node])[], pen: Pen): JsonSchema {
  const required = fields.filter(([, node]) => !mayBeAbsent(node, pen.mode.io)).map(([key]) => key);
  return {
    properties: Object.fromEntries(fields.map(([key, node]) => [key, below(pen, key, node)])),
    ...(required.length > 0 && { required }),
  };
}

/** A field whose schema depends on the enclosing object is a condition on that object. */
function dependentField(key: string, { condition, branches }: core.ConditionalNode, pen: Pen): JsonSchema {
  const [test, exact] = pen.writer.exactly(() => below(pen, key, condition));
  const [then, otherwise] = branches.map((branch) => keyed([[key, branch]], pen));
  return exact ? { if: test, then, else: otherwise } : { anyOf: [then, otherwise] };
}

export function objectSchema({ fields, unknownKeys, alsoKnown = [] }: core.ObjectNode, pen: Pen): JsonSchema {
  const { io, open } = pen.mode;
  const depends = (node: core.Node): boolean =>
    io === 'input' && (node as Partial<core.ConditionalNode>).tried === 'parent';
  const anything = new core.TypeNode(core.UNKNOWN);
  const own = fields.map(
    ({ key, name, node }) => [io === 'input' ? key : name, depends(node) ? anything : node] as const,
  );
  const others = unknownKeys ? alsoKnown.filter((key) => !own.some(([name]) => name === key)) : [];
  const closed = io === 'input' ? unknownKeys?.policy === 'strict' : unknownKeys?.policy !== 'loose' && !open;
  const schema = {
    type: 'object',
    ...keyed([...own, ...others.map((key) => [key, anything] as const)], pen),
    ...(closed && { additionalProperties: false }),
    ...(unknownKeys?.rest && { additionalProperties: below(pen, EACH, unknownKeys.rest) }),
  };
  const conditions = fields
    .filter(({ node }) => depends(node))
    .map(({ key, node }) => dependentField(key, node as core.ConditionalNode, pen));
  return conditions.length ? { ...schema, allOf: conditions } : schema;
}

export function recordSchema({ key, value }: core.RecordNode, pen: Pen): JsonSchema {
  const names = below(pen, EACH, key);
  // A key is text, whatever it was converted to.
  const plain =
    isAnything(names) ||
    (/^(?:integer|number|boolean)$/.test(String(names.type)) && pen.mode.io === 'output') ||
    core.sameContent(names, { type: 'string' });
  return { type: 'object', ...(!plain && { propertyNames: names }), additionalProperties: below(pen, EACH, value) };
}

export function arraySchema({ item }: core.ArrayNode, pen: Pen): JsonSchema {
  const items = below(pen, EACH, item);
  return { type: 'array', ...(!isAnything(items) && { items }) };
}

export function tupleSchema({ items, rest }: core.TupleNode, pen: Pen): JsonSchema {
  const minItems = items.findLastIndex((item) => !mayBeAbsent(item, pen.mode.io)) + 1;
  return {
    type: 'array',
    ...(items.length > 0 && { prefixItems: items.map((item, index) => below(pen, index, item)) }),
    ...(rest ? { items: below(pen, EACH, rest) } : { items: false, maxItems: items.length }),
    ...(minItems > 0 && { minItems }),
  };
}

/** A branch that was given its tag from outside. Its own schema must not take the tag for an unknown key. */
export function taggedSchema({ fields: [{ key, node }], subject }: core.TagNode, pen: Pen): JsonSchema {
  const own = pen.writer.expand(pen.write(subject));
  const { properties, ...tag } = keyed([[key, node]], pen);
  return both(
    { type: 'object', ...tag },
    { ...own, properties: { ...(own.properties as object), ...(properties as object) } },
  );
}
