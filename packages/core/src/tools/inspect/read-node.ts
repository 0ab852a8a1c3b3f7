import type { Node } from '../../engine/node.js';
import { ObjectNode } from '../../kinds/containers/object.js';
import type { CheckNode } from '../../kinds/leaves/check.js';
import { EnumNode } from '../../kinds/leaves/enum.js';
import { isUnknown, TypeNode, UNKNOWN } from '../../kinds/leaves/type.js';
import type { GuardedNode } from '../../kinds/logic/union/guarded.js';
import { known, type DocumentNode, type KnownNode } from '../known.js';
import { follow, meet } from './combine.js';
import { also, checkOnly, plain, type Outline } from './outline.js';
import { ownCheck, readCheck } from './read-check.js';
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

function readRestated(node: DocumentNode): Outline {
  const { also: others, kind = 'unknown', meta, filling, ...details } = node.restate();
  const outline = others.reduce((own, other) => meet(own, outlineOf(other)), plain(node, kind, details));
  return { ...outline, meta: { ...outline.meta, ...meta }, filling: filling ?? outline.filling };
}

function readKind(node: KnownNode): Outline {
  const container = (kind: Outline['kind'], details: Partial<Outline>): Outline =>
    plain(node, kind, { changes: true, ...details });
  const opaque = (name: string): Outline => {
    const anything = outlineOf(new TypeNode(UNKNOWN));
    return container('conversion', { name, from: anything, to: anything, optional: true, nullable: true });
  };
  switch (node.kind) {
    case 'type':
      return readType(node);
    case 'enum':
      return choiceOf(node, node.values);
    case 'json':
      return container('json', {});
    case 'convert':
      return readConversion(node);
    case 'transform':
      return opaque(node.encode ? 'codec' : 'transform');
    case 'around':
      return follow(outlineOf(node.subject), opaque('around'));
    case 'object': {
      const { fields, unknownKeys } = node;
      return container('object', { fields, unknownKeys: unknownKeys?.policy ?? 'strip', rest: unknownKeys?.rest });
    }
    case 'array':
    case 'set':
      // A copy of any list is the same list to what follows.
      return container(node.kind, { rest: node.item, changes: !isUnknown(node.item) });
    case 'tuple':
      return container('tuple', { items: node.items, rest: node.rest });
    case 'record':
    case 'map':
      return container(node.kind, { key: node.key, rest: node.value });
    case 'checked': {
      const outline = inOrder(node.inner, node.steps);
      return { ...outline, meta: { ...outline.meta, ...node.metadata } };
    }
    case 'ruleList': {
      const { optional, nullable } = outlineOf(node.inner);
      return { ...inOrder(node.inner, node.stages), optional, nullable };
    }
    case 'pipe':
      return inOrder(node.inner, [node.next]);
    case 'optional':
      return passing(outlineOf(node.inner), node.passes);
    case 'default':
      return {
        ...passing(outlineOf(node.inner), node.passes),
        filling: { source: node.source, replaces: node.passes },
      };
    case 'prefault':
      return { ...outlineOf(node.next), optional: true, filling: { ...outlineOf(node.inner).filling!, isInput: true } };
    case 'exactOptional': {
      const outline = outlineOf(node.inner);
      return { ...outline, optional: true, exactOptional: !outline.optional };
    }
    case 'readonly':
      return { ...outlineOf(node.inner), readonly: true };
    case 'fallback':
      return { ...outlineOf(node.subject), optional: true, nullable: true, fallback: { source: node.source } };
    case 'coerce':
      return { ...outlineOf(node.original), coerced: true, coercion: node };
    case 'union':
      return unionOf(node, node.branches.map(outlineOf), node.options.exclusive, node.options.tag);
    case 'standalone':
      return unionOf(node, node.branches.map(outlineOf));
    case 'guarded':
      return readGuarded(node);
    case 'tag':
      return allOf([new ObjectNode(node.fields), node.subject]);
    case 'merge':
    case 'overlay':
      return allOf(node.sides);
    // Where only the input decides how the sides of an `and` are joined, it must still fit both.
    case 'and':
      return allOf(node.inner.kind === 'dispatch' ? node.operands : [node.inner]);
    // An `and` that merges only objects, once an edit such as a tag has taken it apart.
    case 'dispatch':
      return outlineOf(node.table.get('object')!);
    case 'conditional': {
      const both = node.branches.map(outlineOf);
      return plain(node, 'conditional', {
        origin: node,
        changes: both.some(({ changes }) => changes),
        optional: both.every(({ optional }) => optional),
        nullable: both.every(({ nullable }) => nullable),
      });
    }
    case 'foreign':
      return container('foreign', { origin: node });
    case 'imported':
      return readRestated(node);
    case 'check':
      return readBuiltIn(node);
    case 'conditionalField':
    case 'derived':
    case 'hasKey':
    case 'not':
    case 'refine':
    case 'stage':
    case 'unique':
      return checkOnly(node, readCheck(node));
    case 'numberKey':
    case 'standIn':
      return outlineOf(node.subject);
    case 'cached':
    case 'deferred':
    case 'formUnion':
    case 'lazy':
    case 'message':
    case 'outputChecks':
    case 'restoring':
    case 'typeMessage':
      return outlineOf(node.inner);
    case 'forward':
    case 'keyword':
    case 'readAs':
    case 'refusal':
    case 'switch':
    case 'trials':
    case 'unambiguous':
      return checkOnly(node, ownCheck());
    default:
      return node satisfies never;
  }
}

function allOf(nodes: readonly Node[]): Outline {
  return nodes.map(outlineOf).reduce((a, b) => meet(a, b));
}

function readBuiltIn(node: CheckNode): Outline {
  const { rule, parts } = node.definition;
  if (rule === 'int') return plain(node, 'integer');
  if (!parts) return checkOnly(node, readCheck(node));
  const nodes = parts.map((part) => (typeof part === 'string' ? new EnumNode([part]) : part));
  return plain(node, 'templateLiteral', { parts: nodes });
}

function read(node: Node): Outline {
  const outline = readKind(known(node));
  // These are their inner node, and have its very description, by which a tool can tell that a schema recurs.
  return node.kind === 'lazy' || node.kind === 'deferred' ? outline : { ...outline, node };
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
