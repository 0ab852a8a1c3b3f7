import type { Node } from '../../engine/node.js';
import type { ConditionalNode } from '../../kinds/logic/conditional.js';
import type { ForeignNode } from '../../schema/foreign.js';
import { Handle, toNode } from '../../schema/handle.js';
import type { AnySchema } from '../../schema/standard.js';
import { deepCopy } from '../../values/deep-copy.js';
import type { Bag } from '../../values/properties.js';
import type { CoerceNode } from '../coerce/coerce.js';
import type { Description } from './description.js';
import type { CheckOutline, Outline } from './outline.js';
import { outlineOf } from './read-node.js';
import { tagOf } from './unions.js';

/** Properties that are made when first read. One without a function is left out. */
type Later = Record<string, (() => unknown) | undefined>;

const descriptions = /* @__PURE__ */ new WeakMap<Outline, Description>();

function once(make: () => unknown): () => unknown {
  let made: unknown;
  return () => (made ??= Object.freeze(make()));
}

function frozen(data: object, later: Later): object {
  for (const [name, make] of Object.entries(later))
    if (make) Object.defineProperty(data, name, { get: once(make), enumerable: true });
  return Object.freeze(data);
}

function child(node: Node): Description {
  return describe(outlineOf(node));
}

function later(node: Node | undefined): (() => Description) | undefined {
  return node && (() => child(node));
}

const underCoercion = /* @__PURE__ */ new WeakMap<Outline, Map<string, Outline>>();

/** The outline of a part within a `coerce`. It is the same each time, so that a recursion still shows. */
function within(coercion: CoerceNode | undefined, outline: Outline): Outline {
  if (!coercion || outline.coercion) return outline;
  const reading = JSON.stringify(coercion.options);
  const known = underCoercion.get(outline) ?? new Map<string, Outline>();
  if (!known.has(reading)) {
    const node = coercion.withOriginal(outline.node);
    underCoercion.set(outline, known.set(reading, { ...outline, node, coerced: true, coercion }));
  }
  return known.get(reading)!;
}

/** A copy, so that nothing done to a description can change the schema. */
function copyOf<T>(data: T): T {
  return Object.freeze(deepCopy(data)) as T;
}

function describeCheck({ subject, params, ...check }: CheckOutline): object {
  return frozen({ ...check, params: copyOf(params) }, { subject: later(subject) });
}

/** What the kind adds: its data, and its children. */
function detailsOf(outline: Outline): [Bag, Later] {
  const { kind, values, key, rest, patterns, origin } = outline;
  const input = (each: Outline): Description => describe(within(outline.coercion, each));
  const part = (node: Node | undefined): Later[string] => node && ((): Description => input(outlineOf(node)));
  switch (kind) {
    case 'enum':
      return [{ kind: values!.length > 1 ? kind : 'literal', values: Object.freeze([...values!]) }, {}];
    case 'templateLiteral':
      return [{}, { parts: () => outline.parts!.map(child) }];
    case 'instance':
      return [{ class: outline.class }, {}];
    case 'object':
      return [
        { unknownKeys: outline.unknownKeys },
        {
          fields: () => outline.fields!.map(({ key, name, node }) => frozen({ key, name }, { value: part(node) })),
          rest: part(rest),
          patterns: patterns && (() => patterns.map(([pattern, node]) => frozen({ pattern }, { value: part(node) }))),
        },
      ];
    case 'record':
    case 'map':
      return [{}, { key: kind === 'map' ? part(key) : later(key), value: part(rest) }];
    case 'array':
    case 'set':
      return [{}, { item: part(rest) }];
    case 'tuple':
      return [{}, { items: () => outline.items!.map((item) => input(outlineOf(item))), rest: part(rest) }];
    case 'union': {
      const tag = tagOf(outline, outlineOf);
      const data = { exclusive: outline.exclusive === true, ...(tag !== undefined && { tag }) };
      return [data, { branches: () => outline.branches!.map(input) }];
    }
    case 'conditional': {
      const { condition, branches, tried } = origin as ConditionalNode;
      const children = { condition: later(condition), then: part(branches[0]), otherwise: part(branches[1]) };
      return [{ on: tried === 'input' ? 'value' : tried }, children];
    }
    case 'conversion':
      return [{ name: outline.name }, { from: () => input(outline.from!), to: () => describe(outline.to!) }];
    case 'foreign': {
      const { schema } = origin as ForeignNode;
      return [{ vendor: schema['~standard'].vendor, source: schema }, {}];
    }
    default:
      return [{}, {}];
  }
}

function describe(outline: Outline): Description {
  const known = descriptions.get(outline);
  if (known) return known;
  const { kind, optional, nullable, filling, fallback } = outline;
  const [details, children] = detailsOf(outline);
  const data: Bag = { kind, ...details, optional, nullable };
  const flags = {
    exactOptional: outline.exactOptional,
    defaultIsFactory: typeof filling?.source === 'function',
    defaultIsInput: filling?.isInput,
    readonly: outline.readonly,
    coerced: outline.coerced,
  };
  for (const [name, holds] of Object.entries(flags)) if (holds) data[name] = true;
  for (const [name, stand] of Object.entries({ default: filling, fallback })) {
    const source = stand?.source;
    const get = (): unknown => (typeof source === 'function' ? (source as () => unknown)() : deepCopy(source));
    if (stand) Object.defineProperty(data, name, { get, enumerable: true });
  }
  data.checks = Object.freeze(outline.checks.map(describeCheck));
  data.meta = copyOf(outline.meta);
  Object.defineProperty(data, 'schema', { value: new Handle(outline.node) });
  const description = frozen(data, children) as Description;
  descriptions.set(outline, description);
  return description;
}

/**
 * Describes a schema of any flavour as read-only data. Children are made when they are read, and a schema always has the
 * same description, so a `Set` of those above tells when one recurs.
 */
export function inspect(schema: AnySchema): Description {
  return child(toNode(schema));
}
