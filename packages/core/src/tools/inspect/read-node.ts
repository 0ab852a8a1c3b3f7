import type { ConvertNode } from '../../conversions/conversion.js';
import type { Node } from '../../engine/node.js';
import type { TemplateNode } from '../../formats/template/template.js';
import type { AroundNode } from '../../kinds/callbacks/around.js';
import type { ArrayNode } from '../../kinds/containers/array.js';
import type { MapNode } from '../../kinds/containers/map.js';
import type { NumberKeyNode } from '../../kinds/containers/number-key.js';
import { ObjectNode } from '../../kinds/containers/object.js';
import type { TupleNode } from '../../kinds/containers/tuple.js';
import { EnumNode } from '../../kinds/leaves/enum.js';
import { TypeNode, UNKNOWN } from '../../kinds/leaves/type.js';
import type { AndNode } from '../../kinds/logic/and/and.js';
import type { TypeDispatch } from '../../kinds/logic/union/dispatch.js';
import type { GuardedNode } from '../../kinds/logic/union/guarded.js';
import type { TagNode } from '../../kinds/logic/union/tag.js';
import type { UnionNode } from '../../kinds/logic/union/union.js';
import type { CheckedNode } from '../../kinds/wrappers/checked.js';
import type { DefaultNode } from '../../kinds/wrappers/default.js';
import type { FallbackNode } from '../../kinds/wrappers/fallback.js';
import type { RuleListNode } from '../../kinds/wrappers/rule-list.js';
import { originalOf, type CoerceNode } from '../coerce/coerce.js';
import { follow, meet } from './combine.js';
import { also, checkOnly, plain, type Outline, type Restating } from './outline.js';
import { readCheck } from './read-check.js';
import { readConversion, readType } from './read-leaf.js';
import { choiceOf, unionOf } from './unions.js';

const outlines = /* @__PURE__ */ new WeakMap<Node, Outline>();

function passing(outline: Outline, passes: readonly unknown[]): Outline {
  return {
    ...outline,
    optional: outline.optional || passes.includes(undefined),
    nullable: outline.nullable || passes.includes(null),
    exactOptional: outline.exactOptional && !passes.includes(undefined),
    filling: outline.filling?.replaces.includes(undefined) && passes.includes(undefined) ? undefined : outline.filling,
  };
}

function inOrder(first: Node, later: readonly Node[]): Outline {
  return later.reduce((outline, node) => follow(outline, outlineOf(node)), outlineOf(first));
}

function readGuarded(node: GuardedNode): Outline {
  const branches = node.variants.map(({ name, guard, node: subject }): Outline => {
    const check = { ...also(guard), name: 'guard', code: 'no_match', params: { variant: name } };
    const outline = outlineOf(subject);
    return meet(checkOnly(guard, check), outline);
  });
  return unionOf(node, node.plain ? [...branches, outlineOf(node.plain)] : branches);
}

function readRestated(node: Restating): Outline {
  const { also: others, kind = 'unknown', meta, filling, ...details } = node.restate();
  const outline = others.reduce((own, other) => meet(own, outlineOf(other)), plain(node, kind, details));
  return { ...outline, meta: { ...outline.meta, ...meta }, filling: filling ?? outline.filling };
}

function readKind(node: Node): Outline {
  const container = (kind: Outline['kind'], details: Partial<Outline>): Outline =>
    plain(node, kind, { changes: true, ...details });
  const opaque = (name: string): Outline => {
    const anything = outlineOf(new TypeNode(UNKNOWN));
    return container('conversion', { name, from: anything, to: anything, optional: true, nullable: true });
  };
  switch (node.kind) {
    case 'type':
      return readType(node as TypeNode);
    case 'enum':
      return choiceOf(node, node.values!);
    case 'convert':
      return readConversion(node as ConvertNode);
    case 'transform':
      return opaque('encode' in node ? 'codec' : 'transform');
    case 'around':
      return follow(outlineOf((node as AroundNode).subject), opaque('around'));
    case 'object': {
      const { fields, unknownKeys } = node as ObjectNode;
      return container('object', { fields, unknownKeys: unknownKeys?.policy ?? 'strip', rest: unknownKeys?.rest });
    }
    case 'array':
    case 'set': {
      const { item } = node as ArrayNode;
      // A copy of any list is the same list to what follows.
      return container(node.kind, { rest: item, changes: item.kind !== 'type' || item.gives !== 'unknown' });
    }
    case 'tuple':
      return container('tuple', { items: (node as TupleNode).items, rest: (node as TupleNode).rest });
    case 'record':
    case 'map':
      return container(node.kind, { key: (node as MapNode).key, rest: (node as MapNode).value });
    case 'checked': {
      const outline = inOrder(node.inner!, node.steps!);
      return { ...outline, meta: { ...outline.meta, ...(node as CheckedNode).metadata } };
    }
    case 'ruleList': {
      const { optional, nullable } = outlineOf(node.inner!);
      const outline = inOrder(node.inner!, (node as RuleListNode).stages);
      return { ...outline, optional, nullable };
    }
    case 'default':
      return {
        ...passing(outlineOf(node.inner!), node.passes!),
        filling: { source: (node as DefaultNode).source, replaces: node.passes! },
      };
    case 'exactOptional': {
      const outline = outlineOf(node.inner!);
      return { ...outline, optional: true, exactOptional: !outline.optional };
    }
    case 'readonly':
      return { ...outlineOf(node.inner!), readonly: true };
    case 'numberKey':
    case 'standIn':
      return outlineOf((node as NumberKeyNode).subject);
    case 'fallback': {
      const { subject, source } = node as FallbackNode;
      return { ...outlineOf(subject), optional: true, nullable: true, fallback: { source } };
    }
    case 'union':
    case 'standalone': {
      const { exclusive, tag } = (node as Partial<UnionNode>).options ?? {};
      return unionOf(node, node.branches!.map(outlineOf), exclusive, tag);
    }
    case 'guarded':
      return readGuarded(node as GuardedNode);
    case 'tag':
      return meet(outlineOf(new ObjectNode(node.fields!)), outlineOf((node as TagNode).subject));
    case 'conditional': {
      const both = node.branches!.map(outlineOf);
      return plain(node, 'conditional', {
        origin: node,
        changes: both.some(({ changes }) => changes),
        optional: both.every(({ optional }) => optional),
        nullable: both.every(({ nullable }) => nullable),
      });
    }
    // An `and` that merges only objects, once an edit such as a tag has taken it apart.
    case 'dispatch':
      return outlineOf((node as TypeDispatch).table.get('object')!);
    case 'foreign':
      return container('foreign', { origin: node });
    default:
      return readFacts(node);
  }
}

/** A kind that needs no case of its own. */
function readFacts(node: Node): Outline {
  if ('restate' in node) return readRestated(node as Restating);
  if ('prefault' in node) {
    const { filling } = outlineOf(node.inner!);
    return { ...outlineOf(node.next!), optional: true, filling: { ...filling!, isInput: true } };
  }
  if (node.sides) return node.sides.map(outlineOf).reduce((a, b) => meet(a, b));
  const { inner, next, passes } = node;
  if (inner) return passes ? passing(outlineOf(inner), passes) : inOrder(inner, next ? [next] : (node.steps ?? []));
  const check = readCheck(node) ?? { name: 'refine', code: 'custom', params: {} };
  if (check.name === 'int') return plain(node, 'integer');
  if (check.name !== 'template') return checkOnly(node, check);
  const parts = (node as TemplateNode).parts.map((part) => (typeof part === 'string' ? new EnumNode([part]) : part));
  return plain(node, 'templateLiteral', { parts });
}

function read(node: Node): Outline {
  const original = originalOf(node);
  if (original) return { ...outlineOf(original), node, coerced: true, coercion: node as CoerceNode };
  if (node.gives === 'json') return plain(node, 'json', { changes: true });
  // These are their inner node, and have its very description, by which a tool can tell that a schema recurs.
  if (node.kind === 'lazy' || node.kind === 'deferred') return outlineOf(node.inner!);
  // Where only the input decides how the sides of an `and` are joined, it must still fit both.
  if (node.kind === 'and' && node.inner!.kind === 'dispatch')
    return { ...(node as AndNode).operands.map(outlineOf).reduce((a, b) => meet(a, b)), node };
  return { ...readKind(node), node };
}

/** The outline of a node, with its wrappers folded in. */
export function outlineOf(node: Node): Outline {
  let outline = outlines.get(node);
  if (outline) return outline;
  // A schema that is its own branch learns nothing from that.
  outlines.set(node, plain(node, 'unknown', { optional: false, nullable: false }));
  try {
    outlines.set(node, (outline = read(node)));
  } finally {
    if (!outline) outlines.delete(node);
  }
  return outline;
}
