import * as core from '@kit/core/internal';
import { both, either } from './combine.js';
import { intersection } from './intersection.js';
import { isJson, type JsonSchema } from './json.js';
import { note, wordsFor } from './structured/notes.js';
import { tidiedSchema, tidies, tidyingsOf } from './tidied.js';
import { changeOf, containerOf } from './traits.js';
import type { Pen } from './writer.js';

/** Whether a schema says the same of a value with and without the keys that were stripped from it. */
function ignoresStripped(schema: unknown, declared: readonly string[]): boolean {
  if (Array.isArray(schema)) return schema.every((part) => ignoresStripped(part, declared));
  return Object.entries(schema as JsonSchema).every(([keyword, value]) => {
    if (keyword === 'required') return (value as string[]).every((key) => declared.includes(key));
    if (keyword === 'const') return Object(value) !== value;
    if (/^(?:allOf|anyOf|oneOf|not|if|then|else|contains)$/.test(keyword)) return ignoresStripped(value, declared);
    return /^(?:\$notes|type|uniqueItems|m..Items|m..Length|title|description)$/.test(keyword);
  });
}

/** Whether a check of how many keys an output has must pass, given the keys that are required and declared. */
function countIsImplied(schema: JsonSchema, inner: core.Node, next: core.Node): boolean {
  const { bound } = core.baseOf(next) as core.Step;
  const container = core.asKind<core.ObjectNode>(containerOf(inner), 'object');
  if (bound?.measure !== 'object' || !container || container.unknownKeys?.policy === 'loose') return false;
  return bound.lower
    ? bound.limit <= ((schema.required ?? []) as string[]).length
    : bound.limit >= container.fields.length;
}

/** The schema of a node that judges the output of `inner`, if it says the same of the input. */
function seenFromInput(inner: core.Node, next: core.Node, pen: Pen): JsonSchema | undefined {
  const write = (): JsonSchema => pen.write(next);
  const base = core.baseOf(next);
  const measure = (base as core.Step).bound?.measure;
  const container = containerOf(inner);
  if (measure === 'array' && container?.type === 'array') return write();
  if (core.isKind<core.RecordNode>(container, 'record') && (measure === 'object' || base.kind === 'hasKey'))
    return container.key.passive ? write() : undefined;
  const change = changeOf(inner, pen.writer.audience);
  if (change === 'none') return write();
  const own = change === 'strips' && next.passive ? write() : undefined;
  return own && ignoresStripped(own, container?.fields?.map(({ key }) => key) ?? []) ? own : undefined;
}

/** Leaves out what judges a value that is no longer the input. A model is still told. */
function loseLater(inner: core.Node, next: core.Node, { writer }: Pen): JsonSchema {
  writer.loseCheck(`a check of a converted or stripped value (${next.print(0)})`);
  if (!writer.audience.model) return {};
  const words = wordsFor(next);
  if (containerOf(inner)) return words;
  return next.kind === 'refine'
    ? words
    : note(
        `Once converted: ${core.asKind<core.CheckNode>(core.baseOf(next), 'check')?.definition.expected ?? next.print(3)}`,
      );
}

/** Whether a node puts a default in place of `null`, so that what follows it never sees one. */
function fillsNull(node: core.Node): boolean {
  if (node.kind === 'default') return node.passes!.includes(null);
  return Boolean(node.next ?? node.decorator) && fillsNull(node.inner!);
}

/** The schema of a value that `inner` hands to `next`, given that of `inner`. */
function followed(schema: JsonSchema, inner: core.Node, next: core.Node, pen: Pen): JsonSchema {
  const { writer, mode, write } = pen;
  if (mode.io === 'output') return both(schema, write(next));
  if ((next.kind === 'transform' || tidies(next)) && !inner.passive) return schema;
  // A model is asked for text that needs no tidying.
  if (writer.audience.model && next.passive && tidyingsOf(inner, writer.audience)) return both(schema, write(next));
  const tidied = tidiedSchema(inner, next, writer.audience);
  if (tidied) return both(schema, tidied);
  const own = seenFromInput(inner, next, pen);
  if (!own && countIsImplied(writer.expand(schema), inner, next)) return schema;
  if (!own) return both(schema, loseLater(inner, next, pen));
  // A conversion of text also takes a value of its own type, which cannot follow a string.
  const text = next.kind === 'convert' && schema.type === 'string' && (own.anyOf as JsonSchema[] | undefined)?.[0];
  return either([intersection(schema, text || own, writer), ...(fillsNull(inner) ? [{ type: 'null' }] : [])]);
}

/** Whether a node's output is whatever some function makes. */
function endsOpen(node: core.Node): boolean {
  const last = core.baseOf(node.next ?? node);
  return last.next ? endsOpen(last) : last.kind === 'transform' || last.kind === 'readAs';
}

export function pipeSchema({ inner, next }: core.PipeNode, pen: Pen): JsonSchema {
  // A codec is taken to decode all that its first schema accepts.
  if (pen.mode.io === 'input' && core.decodes(inner.next)) return pen.write(inner);
  // On the output side, what comes last describes the value, unless it only adds a check.
  const describes =
    !next.passive || (endsOpen(inner) && core.inputFormsOf(next).every(({ type, values }) => type ?? values));
  return pen.mode.io === 'output' && describes ? pen.write(next) : followed(pen.write(inner), inner, next, pen);
}

/** A list of rules that holds one of the user's, which may change the value or skip the rest. */
export function ruleListSchema({ inner, stages }: core.RuleListNode, pen: Pen): JsonSchema {
  const { writer, mode, write } = pen;
  if (mode.io === 'output' && stages.some((stage) => !stage.passive && stage.kind !== 'stage' && !tidies(stage)))
    return writer.loseOutput('the output of a rule of your own');
  writer.loseCheck('a rule of your own');
  const first = stages.findIndex((stage) => !stage.passive);
  // The checks before it see the input, unless that is `null`.
  const seen = mode.io === 'input' && !inner.passes?.includes(null) ? stages.slice(0, Math.max(first, 0)) : [];
  return seen.reduce((sofar, step) => followed(sofar, inner, step, pen), write(inner));
}

export function checkedSchema(
  { inner, steps, metadata }: Pick<core.CheckedNode, 'inner' | 'steps' | 'metadata'>,
  pen: Pen,
): JsonSchema {
  const schema = steps.reduce((sofar, step) => followed(sofar, inner, step, pen), pen.write(inner));
  const facts = Object.entries(metadata ?? {}).filter(([name, value]) => name !== 'id' && value !== undefined);
  const plain = facts.filter(
    ([name, value]) => isJson(value) || !pen.writer.loseCheck(`the metadata ${name}, which is not JSON`),
  );
  return { ...schema, ...Object.fromEntries(plain) };
}
