import { toNode, type AnySchema, type Node } from '@kit/core/internal';
import { Assembler, DRAFTS } from './assemble.js';
import { fromNode } from './from-node.js';
import { detached, type JsonSchema } from './json.js';
import { audienceOf, sideOf, type ExportOptions } from './options.js';
import { prepareWriter } from './prepare.js';
import { demandFewUnions, structuredDocument } from './structured/document.js';
import { shapesOf } from './structured/shapes.js';
import type { Writer } from './writer.js';

/** Whether a schema is a choice between objects. */
function choosesObject(schema: JsonSchema, writer: Writer, above: readonly JsonSchema[] = []): boolean {
  if (above.includes(schema)) return false;
  const parts = (schema.oneOf as JsonSchema[] | undefined) ?? [writer.lookUp(schema.$ref) ?? []].flat();
  return (
    parts.length > 0 && parts.every((part) => part.type === 'object' || choosesObject(part, writer, [...above, schema]))
  );
}

/** The document of a node, for a user or for a framework that asked the schema for it. */
export function documentOf(node: Node, options: ExportOptions, framework: boolean): JsonSchema {
  const { target = 'draft-2020-12', refPrefix } = options;
  const [audience, io] = [audienceOf(options, framework), sideOf(options.io)];
  if (target === 'structured-output') {
    const written = structuredDocument(shapesOf(node, io, audience));
    // Not by default: the other providers take more, and programs rely on that.
    if (audience.leniency === 'throw') demandFewUnions(written);
    return detached(written);
  }
  const writer = prepareWriter([{ node, io }], audience);
  const root = writer.expand(fromNode(node, writer, { io }));
  const { $schema, definitions: keyword } = DRAFTS[target];
  const assembler = new Assembler(
    writer,
    target,
    refPrefix ?? `#/${keyword}/`,
    // Inside a larger document, `#` is that document.
    refPrefix === undefined && !audience.pooled ? root : undefined,
  );
  // The input of a tool must say that it is an object. The AI SDK then closes it, unless it has a schema for other keys.
  const object = !root.type && root.oneOf && choosesObject(root, writer);
  return detached({
    $schema,
    ...(object ? { type: 'object', ...(framework && { additionalProperties: {} }) } : {}),
    ...assembler.turn(root),
    ...(assembler.definitions.size > 0 && { [keyword]: Object.fromEntries(assembler.definitions) }),
  });
}

/** A schema of any flavour as a JSON Schema document. */
export function toJsonSchema(schema: AnySchema, options: ExportOptions = {}): JsonSchema {
  return documentOf(toNode(schema), options, false);
}
