import * as core from '@kit/core/internal';
import type { ImportedNode } from '../import/kinds/imported.js';
import { readSchema } from '../read/read-schema.js';
import type { Rules } from '../read/rules.js';
import { checkSchema, convertibleSchema } from './checks.js';
import { both, choice, either } from './combine.js';
import { arraySchema, objectSchema, recordSchema, taggedSchema, tupleSchema, type Pen } from './containers.js';
import { fromRules } from './from-rules.js';
import { isJson, nothing, type JsonSchema } from './json.js';
import { checkedSchema, pipeSchema } from './sequences.js';
import { changeOf, tagOf } from './traits.js';
import type { Mode, Writer } from './writer.js';

type Converters = Record<Mode['io'], (options: { target: string }) => unknown>;

const INPUT: Mode = { io: 'input' };
const foreignRules = /* @__PURE__ */ new WeakMap<core.Node, Partial<Record<Mode['io'], Rules>>>();

function typeSchema(name: string, writer: Writer): JsonSchema {
  if (/^(?:string|number|integer|boolean|null|array|object)$/.test(name)) return { type: name };
  if (name === 'any number') return { type: 'number' };
  if (name === 'unknown' || name === 'a value') return {};
  if (name === 'a non-null value') return { not: { type: 'null' } };
  return name === 'never' || name === 'undefined' ? nothing() : writer.lose(`the type ${name}`);
}

function enumSchema(values: readonly unknown[], writer: Writer): JsonSchema {
  const present = values.filter((value) => value !== undefined);
  const odd = present.filter((value) => Object(value) === value || !isJson(value));
  return odd.length ? writer.lose(`the value ${core.printValue(odd[0])}`) : choice(present);
}

function defaultSchema({ inner, source, passes }: core.DefaultNode, { mode, write }: Pen): JsonSchema {
  const known = isJson(source);
  if (mode.io === 'output') {
    // A default is not validated, so it may lie outside its schema.
    const outside = known && inner.passive && !(inner.flags & core.ASYNC) && inner.test?.(source) === false;
    return { ...either([write(inner), ...(outside ? [choice([source])] : [])]), ...(known && { default: source }) };
  }
  const schema = either([write(inner), ...(passes.includes(null) ? [{ type: 'null' }] : [])]);
  // A default is an output, so it is no input of a schema that converts.
  return known && (changeOf(inner) !== 'converts' || Object(source) === source)
    ? { ...schema, default: source }
    : schema;
}

function unionSchema(node: core.UnionNode, { writer, mode, write }: Pen): JsonSchema {
  const [branches, exact] = writer.exactly(() => node.branches.map((branch) => write(branch)));
  const [key, tags = []] = tagOf(node) ?? [];
  const tagged =
    key !== undefined &&
    branches.every(
      (branch) => (writer.expand(branch).required as string[] | undefined)?.includes(key) ?? '$ref' in branch,
    );
  if (!tagged) return node.options.exclusive && exact && mode.io === 'input' ? { oneOf: branches } : either(branches);
  const mapping = tags.flatMap((each, index) => each.map((tag) => [tag, branches[index]!.$ref] as const));
  const discriminator = {
    propertyName: key,
    ...(mapping.every(([, ref]) => ref) && { mapping: Object.fromEntries(mapping) as unknown }),
  };
  return {
    type: 'object',
    oneOf: branches,
    ...(mapping.every(([tag]) => typeof tag === 'string') && { discriminator }),
  };
}

function conditionalSchema(
  { condition, branches, tried }: core.ConditionalNode,
  { writer, mode, write }: Pen,
): JsonSchema {
  const [then, otherwise] = branches.map((branch) => write(branch)) as [JsonSchema, JsonSchema];
  if (mode.io === 'output' && (tried === 'parent' || !branches.every((branch) => branch.passive)))
    return either([then, otherwise]);
  const [test, exact] = writer.exactly(() =>
    tried === 'input' ? write(condition, INPUT) : writer.lose('a condition that is not directly on a field'),
  );
  return exact ? { if: test, then, else: otherwise } : either([then, otherwise]);
}

function guardedSchema({ variants, plain }: core.GuardedNode, { mode, write }: Pen): JsonSchema {
  const branches = variants.map(({ guard, node }) =>
    mode.io === 'input' ? both(write(node), write(guard)) : write(node),
  );
  return either(plain ? [...branches, write(plain)] : branches);
}

/** Another library's schema can be written if it implements Standard JSON Schema. */
function foreignSchema(node: core.ForeignNode, { writer, mode: { io } }: Pen): JsonSchema {
  const { vendor, jsonSchema } = node.schema['~standard'] as { vendor: string; jsonSchema?: Converters };
  const known = foreignRules.get(node) ?? {};
  if (!jsonSchema) return writer.lose(`a ${vendor} schema that does not implement Standard JSON Schema`);
  try {
    known[io] ??= readSchema(jsonSchema[io]({ target: 'draft-2020-12' }));
  } catch (error) {
    return writer.lose(`a ${vendor} schema (${(error as Error).message})`);
  }
  foreignRules.set(node, known);
  return fromRules(known[io], writer);
}

function kindSchema(node: core.Node, pen: Pen): JsonSchema {
  const { writer, mode, write } = pen;
  const input = mode.io === 'input';
  switch (node.kind) {
    case 'type':
      return typeSchema(node.print(0), writer);
    case 'enum':
      return enumSchema(node.values!, writer);
    case 'check':
      return checkSchema((node as core.CheckNode).definition) ?? writer.lose(`the check ${node.print(0)}`);
    case 'unique':
      return (node as core.UniqueNode).by ? writer.lose('uniqueness by a function') : { uniqueItems: true };
    case 'hasKey':
      return { required: [(node as core.HasKeyNode).required] };
    case 'checked':
      return checkedSchema(node as core.CheckedNode, pen);
    case 'pipe':
      return pipeSchema(node as core.PipeNode, pen);
    case 'convert': {
      const { conversion } = node as core.ConvertNode;
      return input
        ? (convertibleSchema(conversion) ?? writer.lose(`the input of ${conversion.name}`))
        : typeSchema(conversion.gives, writer);
    }
    case 'transform':
      return input ? {} : writer.lose('the output of a transform');
    case 'optional':
      return either([write(node.inner!), ...(node.passes!.includes(null) ? [{ type: 'null' }] : [])]);
    case 'default':
      return defaultSchema(node as core.DefaultNode, pen);
    case 'fallback': {
      const { subject, source } = node as core.FallbackNode;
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
      // A side that only judges the input adds nothing to the output.
      return node
        .sides!.filter((side, index, all) => input || !side.passive || all[1 - index]!.passive)
        .map((side) => write(side, { ...mode, open: !input }))
        .reduce(both);
    case 'not': {
      const [subject, exact] = writer.exactly(() => write((node as core.NotNode).subject, INPUT));
      return exact ? { not: subject } : {};
    }
    case 'conditional':
      return conditionalSchema(node as core.ConditionalNode, pen);
    case 'guarded':
      return guardedSchema(node as core.GuardedNode, pen);
    case 'imported':
      return fromRules((node as ImportedNode).rules, writer);
    case 'foreign':
      return foreignSchema(node as core.ForeignNode, pen);
    case 'lazy':
    case 'deferred':
    case 'and':
    case 'message':
    case 'cached':
      return write(node.inner!);
    case 'coerce':
      return writer.lose('the input of coerce');
    case 'map':
    case 'set':
      return writer.lose(`the type ${node.kind}`);
    default:
      return writer.lose('a check or function of your own');
  }
}

/** A node in the terms of 2020-12. */
export function fromNode(node: core.Node, writer: Writer, mode: Mode): JsonSchema {
  const pen: Pen = { writer, mode, write: (child, other = mode) => fromNode(child, writer, other) };
  const id = (node as Partial<core.CheckedNode>).metadata?.id;
  if (id !== undefined) {
    writer.names.claim(id, node as core.CheckedNode);
    const derived = writer.names.derived(id, node as core.CheckedNode);
    if (derived) return checkedSchema(derived, pen);
  }
  const large = !node.passive && ['object', 'tuple', 'union', 'merge'].includes(node.kind);
  return writer.part(node, mode, { large, named: id }, () => kindSchema(node, pen));
}
