import * as core from '@kit/core/internal';
import { both } from './combine.js';
import type { Pen } from './containers.js';
import { isJson, type JsonSchema } from './json.js';
import { tidiedSchema, tidies } from './tidied.js';
import { changeOf, containerOf } from './traits.js';

/** Whether a node that judges the output of `inner` would say the same of its input. */
function seesInput(inner: core.Node, next: core.Node): boolean {
  const base = core.baseOf(next);
  const measure = (base as core.Step).bound?.measure;
  const container = containerOf(inner);
  if (measure === 'array' && container?.type === 'array') return true;
  if (measure === 'object' && container?.kind === 'record') return true;
  if (base.kind === 'hasKey' && container) return changeOf(container) !== 'converts' || container.kind === 'record';
  const change = changeOf(inner);
  return change === 'none' || (change === 'strips' && next.passive === true && measure !== 'object');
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
  if (!seesInput(inner, next))
    return both(schema, tidiedSchema(inner, next) ?? writer.lose(`a check of a converted value (${next.print(0)})`));
  const own = write(next);
  // A conversion of text also takes a value of its own type, which cannot follow a string.
  const text = next.kind === 'convert' && schema.type === 'string' && (own.anyOf as JsonSchema[] | undefined)?.[0];
  return both(schema, text || own);
}

/** Whether a node's output is whatever some function makes. */
function endsOpen(node: core.Node): boolean {
  const last = core.baseOf(node.next ?? node);
  return last.next ? endsOpen(last) : last.kind === 'transform' || last.kind === 'coerce';
}

export function pipeSchema({ inner, next }: core.PipeNode, pen: Pen): JsonSchema {
  // On the output side, what comes last describes the value, unless it only adds a check.
  const describes =
    !next.passive || (endsOpen(inner) && core.headsOf(next).every(({ type, values }) => type ?? values));
  return pen.mode.io === 'output' && describes ? pen.write(next) : followed(pen.write(inner), inner, next, pen);
}

export function checkedSchema({ inner, steps, metadata }: core.CheckedNode, pen: Pen): JsonSchema {
  const schema = steps.reduce((sofar, step) => followed(sofar, inner, step, pen), pen.write(inner));
  const facts = Object.entries(metadata ?? {}).filter(([name, value]) => name !== 'id' && value !== undefined);
  const plain = facts.filter(
    ([name, value]) => isJson(value) || !pen.writer.lose(`the metadata ${name}, which is not JSON`),
  );
  return { ...schema, ...Object.fromEntries(plain) };
}
