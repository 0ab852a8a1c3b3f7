import * as core from '@kit/core/internal';
import { both, either } from './combine.js';
import type { Pen } from './containers.js';
import { isJson, type JsonSchema } from './json.js';
import { tidiedSchema, tidies } from './tidied.js';
import { changeOf, containerOf } from './traits.js';

/** Whether a schema says the same of a value with and without the keys that were stripped from it. */
function ignoresStripped(schema: unknown, declared: readonly string[]): boolean {
  if (Array.isArray(schema)) return schema.every((part) => ignoresStripped(part, declared));
  return Object.entries(schema as JsonSchema).every(([keyword, value]) => {
    if (keyword === 'required') return (value as string[]).every((key) => declared.includes(key));
    if (keyword === 'const') return Object(value) !== value;
    if (/^(?:allOf|anyOf|oneOf|not|if|then|else|contains)$/.test(keyword)) return ignoresStripped(value, declared);
    return /^(?:type|uniqueItems|m..Items|m..Length|title|description)$/.test(keyword);
  });
}

/** Whether `own`, the schema of a node that judges the output of `inner`, says the same of its input. */
function seesInput(inner: core.Node, next: core.Node, own: JsonSchema): boolean {
  const base = core.baseOf(next);
  const measure = (base as core.Step).bound?.measure;
  const container = containerOf(inner);
  if (measure === 'array' && container?.type === 'array') return true;
  if (container?.kind === 'record' && (measure === 'object' || base.kind === 'hasKey'))
    return (container as core.RecordNode).key.passive === true;
  const change = changeOf(inner);
  const declared = container?.fields?.map(({ key }) => key) ?? [];
  return change === 'none' || (change === 'strips' && next.passive === true && ignoresStripped(own, declared));
}

/** Whether a node puts a default in place of `null`, so that what follows it never sees one. */
function fillsNull(node: core.Node): boolean {
  if (node.kind === 'default') return node.passes!.includes(null);
  return ['pipe', 'checked', 'message'].includes(node.kind) && fillsNull(node.inner!);
}

/** The schema of a value that `inner` hands to `next`, given that of `inner`. */
export function followed(
  schema: JsonSchema,
  inner: core.Node,
  next: core.Node,
  { writer, mode, write }: Pen,
): JsonSchema {
  if (mode.io === 'output') return both(schema, write(next));
  if ((next.kind === 'transform' || tidies(next)) && !inner.passive) return schema;
  const tidied = tidiedSchema(inner, next);
  if (tidied) return both(schema, tidied);
  const own = write(next);
  if (!seesInput(inner, next, own))
    return both(schema, writer.lose(`a check of a converted or stripped value (${next.print(0)})`));
  // A conversion of text also takes a value of its own type, which cannot follow a string.
  const text = next.kind === 'convert' && schema.type === 'string' && (own.anyOf as JsonSchema[] | undefined)?.[0];
  return either([both(schema, text || own), ...(fillsNull(inner) ? [{ type: 'null' }] : [])]);
}

/** Whether a node's output is whatever some function makes. */
function endsOpen(node: core.Node): boolean {
  const last = core.baseOf(node.next ?? node);
  return last.next ? endsOpen(last) : last.kind === 'transform' || last.kind === 'coerce';
}

export function pipeSchema({ inner, next }: core.PipeNode, pen: Pen): JsonSchema {
  // On the output side, what comes last describes the value, unless it only adds a check.
  const describes =
    !next.passive || (endsOpen(inner) && core.inputFormsOf(next).every(({ type, values }) => type ?? values));
  return pen.mode.io === 'output' && describes ? pen.write(next) : followed(pen.write(inner), inner, next, pen);
}

export function checkedSchema(
  { inner, steps, metadata }: Pick<core.CheckedNode, 'inner' | 'steps' | 'metadata'>,
  pen: Pen,
): JsonSchema {
  const schema = steps.reduce((sofar, step) => followed(sofar, inner, step, pen), pen.write(inner));
  const facts = Object.entries(metadata ?? {}).filter(([name, value]) => name !== 'id' && value !== undefined);
  const plain = facts.filter(
    ([name, value]) => isJson(value) || !pen.writer.lose(`the metadata ${name}, which is not JSON`),
  );
  return { ...schema, ...Object.fromEntries(plain) };
}
