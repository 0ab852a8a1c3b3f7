import * as core from '@kit/core/internal';
import type { ImportedNode } from '../import/kinds/imported.js';
import { readSchema } from '../read/read-schema.js';
import type { Rules } from '../read/rules.js';
import { choice, either } from './combine.js';
import { arraySchema, objectSchema, recordSchema, taggedSchema, tupleSchema } from './containers.js';
import { conversionSchema } from './conversions.js';
import { fromRules } from './from-rules.js';
import { isJson, type JsonSchema } from './json.js';
import { builtInSchema, enumSchema, typeSchema } from './leaves.js';
import { conditionalSchema, dispatchSchema, guardedSchema, mergeSchema, notSchema, unionSchema } from './logic.js';
import { numberKeySchema } from './number-keys.js';
import { EACH } from './place.js';
import { checkedSchema, pipeSchema, ruleListSchema } from './sequences.js';
import { coercedSchema, holdsCoercedType, isLenient, standInFor } from './stand-ins.js';
import { wordsFor } from './structured/notes.js';
import { changeOf } from './traits.js';
import type { Mode, Pen, Writer } from './writer.js';

type Converters = Record<Mode['io'], (options: { target: string }) => unknown>;

const foreignRules = /* @__PURE__ */ new WeakMap<core.Node, Partial<Record<Mode['io'], Rules>>>();

/** What a node lets through without asking `inner`. */
function passed({ passes, blankIsAbsent }: core.Node, { writer, mode }: Pen): JsonSchema[] {
  const blank = blankIsAbsent && mode.io === 'input' && !isLenient(writer.audience);
  return [
    ...(blank ? [{ type: 'string', pattern: '^\\s*$' }] : []),
    ...(passes!.includes(null) ? [{ type: 'null' }] : []),
  ];
}

function defaultSchema(node: core.DefaultNode, pen: Pen): JsonSchema {
  const { inner, source } = node;
  const { writer, mode, write } = pen;
  const known = isJson(source);
  if (mode.io === 'output') {
    // A default is not validated, so it may lie outside its schema.
    const outside = known && inner.passive && !(inner.flags & core.ASYNC) && inner.test?.(source) === false;
    return { ...either([write(inner), ...(outside ? [choice([source])] : [])]), ...(known && { default: source }) };
  }
  const schema = either([write(inner), ...passed(node, pen)]);
  // A default is an output, so it is no input of a schema that converts.
  return known && (changeOf(inner, writer.audience) !== 'converts' || Object(source) === source)
    ? { ...schema, default: source }
    : schema;
}

/** Another library's schema can be written if it implements Standard JSON Schema. */
function foreignSchema(node: core.ForeignNode, { writer, mode: { io } }: Pen): JsonSchema {
  const { vendor, jsonSchema } = node.schema['~standard'] as { vendor: string; jsonSchema?: Converters };
  const known = foreignRules.get(node) ?? {};
  if (!jsonSchema) return writer.loseType(`a ${vendor} schema that does not implement Standard JSON Schema`);
  try {
    known[io] ??= readSchema(jsonSchema[io]({ target: 'draft-2020-12' }));
  } catch (error) {
    return writer.loseType(`a ${vendor} schema (${(error as Error).message})`);
  }
  foreignRules.set(node, known);
  return fromRules(known[io], writer);
}

function kindSchema(node: core.Node, pen: Pen): JsonSchema {
  const { writer, mode, write } = pen;
  const input = mode.io === 'input';
  const loseCheck = (what: string): JsonSchema => ({
    ...writer.loseCheck(what),
    ...(writer.audience.model && wordsFor(node)),
  });
  switch (node.kind) {
    case 'type':
      return (mode.coerced && coercedSchema(node.print(0))) || typeSchema(node.print(0), writer);
    case 'enum':
      return enumSchema(node.values!, writer);
    case 'check':
      return builtInSchema(node as core.CheckNode, writer);
    case 'unique':
      return (node as core.UniqueNode).by ? loseCheck('uniqueness by a function') : { uniqueItems: true };
    case 'hasKey':
      return { required: [(node as core.HasKeyNode).required] };
    case 'checked':
      return checkedSchema(node as core.CheckedNode, pen);
    case 'pipe':
      return pipeSchema(node as core.PipeNode, pen);
    case 'convert':
      return conversionSchema(node as core.ConvertNode, pen);
    case 'transform':
      return input ? {} : writer.loseType('the output of a transform');
    case 'optional':
      return either([write(node.inner!), ...passed(node, pen)]);
    case 'default':
      return defaultSchema(node as core.DefaultNode, pen);
    case 'fallback': {
      const { subject, source } = node as core.FallbackNode;
      if (input && writer.audience.model) return write(subject);
      return either([write(subject), ...(input ? [{}] : isJson(source) ? [choice([source])] : [])]);
    }
    case 'object':
      return objectSchema(node as core.ObjectNode, pen);
    case 'record':
      return recordSchema(node as core.RecordNode, pen);
    case 'array':
      return arraySchema(node as core.ArrayNode, pen);
    case 'tuple':
      return tupleSchema(node as core.TupleNode, pen);
    case 'tag':
      return taggedSchema(node as core.TagNode, pen);
    case 'union':
      return unionSchema(node as core.UnionNode, pen);
    case 'standalone':
      // No JSON value is a `Set` or a `Map`.
      return either(
        node
          .branches!.filter((branch) => !/^(?:set|map)$/.test(core.baseOf(branch).print(0)))
          .map((branch) => write(branch)),
      );
    case 'merge':
      return mergeSchema(node, pen);
    case 'dispatch':
      return dispatchSchema(node as core.TypeDispatch, pen);
    case 'not':
      return notSchema(node as core.NotNode, pen);
    case 'conditional':
      return conditionalSchema(node as core.ConditionalNode, pen);
    case 'guarded':
      return guardedSchema(node as core.GuardedNode, pen);
    case 'imported':
      return fromRules((node as ImportedNode).rules, writer);
    case 'foreign':
      return foreignSchema(node as core.ForeignNode, pen);
    case 'numberKey':
      return numberKeySchema(write((node as core.NumberKeyNode).subject), writer);
    case 'lazy':
      return node.gives === 'json' ? {} : write(node.inner!);
    case 'readonly':
    case 'exactOptional':
    case 'deferred':
    case 'and':
    case 'message':
    case 'cached':
      return write(node.inner!);
    case 'ruleList':
      return ruleListSchema(node as core.RuleListNode, pen);
    case 'set':
      if (!mode.coerced) return writer.loseType('the type set');
      return { type: 'array', items: writer.at(EACH, () => write((node as core.SetNode).item)) };
    case 'map':
      return writer.loseType('the type map');
    default:
      return node.passive ? loseCheck('a check of your own') : writer.loseType('a function of your own');
  }
}

function bodySchema(node: core.Node, pen: Pen): JsonSchema {
  const { writer, mode, write } = pen;
  const standIn = mode.io === 'input' && standInFor(node, writer.audience);
  if (!standIn) return (core.originalOf(node) && write(core.originalOf(node)!)) ?? kindSchema(node, pen);
  if (standIn.what) writer.loseCheck(standIn.what);
  return write(standIn.node, standIn.coerced ? { ...mode, coerced: true } : mode);
}

/** A node in the terms of 2020-12. */
export function fromNode(node: core.Node, writer: Writer, given: Mode): JsonSchema {
  const { names } = writer;
  const checked = node.kind === 'checked' ? (node as core.CheckedNode) : undefined;
  const derived = checked && names.derived(checked);
  const named = names.given.get(node)?.name ?? (derived ? undefined : checked?.metadata?.id);
  const large = !node.passive && ['object', 'tuple', 'union', 'merge'].includes(node.kind);
  // A part is defined apart for `coerce` only where that makes a difference.
  const mode = given.coerced && (large || named) && !holdsCoercedType(node) ? { ...given, coerced: false } : given;
  const pen: Pen = { writer, mode, write: (child, other = mode) => fromNode(child, writer, other) };
  return writer.part(node, mode, { large, named, constant: node.passive && !mode.coerced }, () =>
    derived ? checkedSchema(derived, pen) : bodySchema(node, pen),
  );
}
