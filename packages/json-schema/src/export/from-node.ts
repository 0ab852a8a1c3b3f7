import * as core from '@kit/core/internal';
import type { ImportedNode } from '../import/kinds/imported.js';
import { readSchema } from '../read/read-schema.js';
import type { Rules } from '../read/rules.js';
import { both, choice, either } from './combine.js';
import { arraySchema, objectSchema, recordSchema, taggedSchema, tupleSchema } from './containers.js';
import { conversionSchema } from './conversions.js';
import type { Converters } from './converters.js';
import { fromRules } from './from-rules.js';
import { isJson, type JsonSchema } from './json.js';
import { builtInSchema, enumSchema, typeSchema } from './leaves.js';
import { conditionalSchema, dispatchSchema, guardedSchema, mergeSchema, notSchema, unionSchema } from './logic.js';
import { numberKeySchema } from './number-keys.js';
import { isBranch, overridden, wrapsPart } from './override.js';
import { EACH } from './place.js';
import { relationSchema } from './relations.js';
import { checkedSchema, pipeSchema, ruleListSchema } from './sequences.js';
import { coercedSchema, holdsCoercedType, isLenient, standInFor } from './stand-ins.js';
import { wordsFor } from './structured/notes.js';
import { changeOf } from './traits.js';
import type { Mode, Pen, Writer } from './writer.js';

const foreignRules = /* @__PURE__ */ new WeakMap<core.Node, Partial<Record<Mode['io'], Rules>>>();

/** What a node lets through without asking `inner`. */
function passed({ passes, blankIsAbsent }: core.Node, { writer, mode }: Pen): JsonSchema[] {
  const blank = blankIsAbsent && mode.io === 'input' && !isLenient(writer.audience);
  return [
    ...(blank ? [{ type: 'string', pattern: '^\\s*$' }] : []),
    ...(passes!.includes(null) ? [{ type: 'null' }] : []),
  ];
}

/** Whether a node gives a default for `undefined`. */
function fills(node: core.Node): boolean {
  const inPlace = (each: core.Node): readonly core.Node[] =>
    each.kind === 'imported' ? [] : (each.branches ?? each.sides ?? (each.inner ? [each.inner] : []));
  return [...core.reachable(node, inPlace)].some(({ kind }) => kind === 'default');
}

/** The schema of what a wrapper hands on. If it keeps `undefined` back, a default below it never applies. */
function innerSchema(node: core.Node, { writer, write }: Pen): JsonSchema {
  const without = (schema: JsonSchema, above: readonly unknown[]): JsonSchema => {
    const { default: _, ...rest } = schema;
    for (const name of ['anyOf', 'oneOf', 'allOf'])
      if (rest[name]) rest[name] = (rest[name] as JsonSchema[]).map((part) => without(part, above));
    const { $ref, ...beside } = rest;
    const target = above.includes($ref) ? undefined : writer.lookUp($ref);
    const bare = target && without(target, [...above, $ref]);
    return bare && !core.sameContent(bare, target) ? both(bare, beside) : rest;
  };
  const schema = write(node.inner!);
  const skips = node.kind === 'exactOptional' || node.passes!.includes(undefined);
  return skips && fills(node.inner!) ? without(schema, []) : schema;
}

function defaultSchema(node: core.DefaultNode, pen: Pen): JsonSchema {
  const { inner, source } = node;
  const { writer, mode } = pen;
  const known = isJson(source);
  if (mode.io === 'output') {
    // A default is not validated, so it may lie outside its schema.
    const outside = known && inner.passive && !(inner.flags & core.ASYNC) && inner.test?.(source) === false;
    return {
      ...either([innerSchema(node, pen), ...(outside ? [choice([source])] : [])]),
      ...(known && { default: source }),
    };
  }
  const schema = either([innerSchema(node, pen), ...passed(node, pen)]);
  // A default is an output, so it is no input of a schema that converts.
  return known && (changeOf(inner, writer.audience) !== 'converts' || Object(source) === source)
    ? { ...schema, default: source }
    : schema;
}

/** Another library's schema can be written if it implements Standard JSON Schema. */
function foreignSchema(node: core.KnownNode<'foreign'>, { writer, mode: { io } }: Pen): JsonSchema {
  const standard: { vendor: string; jsonSchema?: Converters } = node.schema['~standard'];
  const { vendor, jsonSchema } = standard;
  if ('compiled' in standard) return writer.loseType('a compiled schema (use the one in its source module)');
  const known = foreignRules.get(node) ?? {};
  if (!jsonSchema) return writer.loseType(`a ${vendor} schema that does not implement Standard JSON Schema`);
  try {
    known[io] ??= readSchema(jsonSchema[io]({ target: 'draft-2020-12' }));
  } catch (error) {
    return writer[io === 'input' ? 'loseType' : 'loseOutput'](`a ${vendor} schema (${(error as Error).message})`);
  }
  foreignRules.set(node, known);
  return fromRules(known[io], writer);
}

function kindSchema(node: core.KnownNode, pen: Pen): JsonSchema {
  const { writer, mode, write } = pen;
  const input = mode.io === 'input';
  const loseCheck = (what: string): JsonSchema => ({
    ...writer.loseCheck(what),
    ...(writer.audience.model && wordsFor(node)),
  });
  switch (node.kind) {
    case 'type':
      return (mode.coerced && coercedSchema(node.gives)) || typeSchema(node.gives, writer, mode.io);
    case 'enum':
      return enumSchema(node.values, writer);
    case 'check':
      return builtInSchema(node, writer);
    case 'unique':
      if (node.skipAbsent) return loseCheck('uniqueness of the items that are present');
      return node.by ? loseCheck('uniqueness by a function') : { uniqueItems: true };
    case 'refine': {
      const relation = core.relationOf(node);
      if (relation && writer.audience.model) return wordsFor(node);
      return (
        (relation && relationSchema(relation)) ??
        loseCheck(relation ? `the check ${relation.name}` : 'a check of your own')
      );
    }
    case 'hasKey':
      return { required: [node.required] };
    case 'checked':
      return checkedSchema(node, pen);
    case 'pipe':
    case 'prefault':
      return pipeSchema(node, pen);
    case 'convert':
      return conversionSchema(node, pen);
    case 'transform':
      return input ? {} : writer.loseOutput('the output of a transform');
    case 'optional':
      return either([innerSchema(node, pen), ...passed(node, pen)]);
    case 'exactOptional':
      return innerSchema(node, pen);
    case 'default':
      return defaultSchema(node, pen);
    case 'fallback': {
      const { subject, source } = node;
      if (input && writer.audience.model) return write(subject);
      return either([write(subject), ...(input ? [{}] : isJson(source) ? [choice([source])] : [])]);
    }
    case 'object':
      return objectSchema(node, pen);
    case 'record':
      return recordSchema(node, pen);
    case 'array':
      return arraySchema(node, pen);
    case 'tuple':
      return tupleSchema(node, pen);
    case 'tag':
      return taggedSchema(node, pen);
    case 'union':
      return unionSchema(node, pen);
    case 'standalone':
      // No JSON value is a `Set` or a `Map`.
      return either(
        node.branches
          .filter((branch) => !/^(?:set|map)$/.test(core.baseOf(branch).gives!))
          .map((branch) => write(branch)),
      );
    case 'merge':
    case 'overlay':
      return mergeSchema(node, pen);
    case 'dispatch':
      return dispatchSchema(node, pen);
    case 'not':
      return notSchema(node, pen);
    case 'conditional':
      return conditionalSchema(node, pen);
    case 'guarded':
      return guardedSchema(node, pen);
    case 'imported':
      return fromRules((node as ImportedNode).rules, writer);
    case 'foreign':
      return foreignSchema(node, pen);
    case 'numberKey':
      return numberKeySchema(write(node.subject), writer);
    case 'json':
      return {};
    case 'coerce':
      return write(node.original);
    case 'lazy':
    case 'typeMessage':
    case 'readonly':
    case 'deferred':
    case 'and':
    case 'message':
    case 'cached':
      return write(node.inner);
    case 'ruleList':
      return ruleListSchema(node, pen);
    case 'set':
      if (!mode.coerced) return writer.loseType('the type set');
      return { type: 'array', items: writer.at(EACH, () => write(node.item)) };
    case 'map':
      return writer.loseType('the type map');
    case 'around':
    case 'conditionalField':
    case 'derived':
    case 'formUnion':
    case 'forward':
    case 'keyword':
    case 'outputChecks':
    case 'readAs':
    case 'refusal':
    case 'restoring':
    case 'stage':
    case 'standIn':
    case 'switch':
    case 'trials':
    case 'unambiguous':
      if (node.passive) return loseCheck('a check of your own');
      return writer[input ? 'loseType' : 'loseOutput']('a function of your own');
    default:
      return node satisfies never;
  }
}

function bodySchema(node: core.Node, pen: Pen): JsonSchema {
  const { writer, mode, write } = pen;
  const standIn = mode.io === 'input' && standInFor(node, writer.audience);
  if (!standIn) return kindSchema(core.known(node), pen);
  if (standIn.what) writer.loseCheck(standIn.what);
  return write(standIn.node, standIn.coerced ? { ...mode, coerced: true } : mode);
}

/** `part` is the field, item or branch that the node stands for, until `override` has been asked about that. */
function writeNode(node: core.Node, writer: Writer, given: Mode, part: core.Node | undefined): JsonSchema {
  const { names } = writer;
  const checked = core.isKind<core.CheckedNode>(node, 'checked') ? node : undefined;
  const derived = checked && names.derived(checked);
  const id = derived ? undefined : checked?.metadata?.id;
  const twoSided = id !== undefined && writer.audience.pooled && changeOf(node, writer.audience) === 'converts';
  const named = names.given.get(node)?.name ?? (twoSided && given.io === 'output' ? `${id}Output` : id);
  const large = !node.passive && ['object', 'tuple', 'union', 'merge', 'overlay'].includes(node.kind);
  // A part is defined apart for `coerce` only where that makes a difference.
  const mode = given.coerced && (large || named) && !holdsCoercedType(node) ? { ...given, coerced: false } : given;
  return writer.part(node, mode, { large, named, constant: node.passive && !mode.coerced }, (defined) => {
    const own = part ?? (defined ? node : undefined);
    const inside = own && writer.audience.override && wrapsPart(node) ? own : undefined;
    const depth = writer.path.length;
    const partOf = (child: core.Node): core.Node | undefined =>
      writer.path.length > depth || isBranch(node, child) ? child : checked?.steps.includes(child) ? undefined : inside;
    const pen: Pen = { writer, mode, write: (child, other = mode) => writeNode(child, writer, other, partOf(child)) };
    const write = (): JsonSchema => (derived ? checkedSchema(derived, pen) : bodySchema(node, pen));
    return own && !inside ? overridden(own, writer, mode.io, write) : write();
  });
}

/** A node in the terms of 2020-12. */
export function fromNode(node: core.Node, writer: Writer, mode: Mode): JsonSchema {
  const schema = writeNode(node, writer, mode, node);
  if (writer.pending) throw writer.pending;
  return schema;
}
