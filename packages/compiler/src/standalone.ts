import { ASYNC, FOREIGN, type AnySchema, type CheckNode, type Engine, type Node } from '@kit/core/internal';
import { methodOf } from './reading/generated.js';
import { MOST_LAZIES, nodesRunBy } from './reading/nodes.js';
import { standalone } from './runtime/standalone.js';
import { Unwritable } from './unwritable.js';
import { Call } from './writing/writer.js';

const PRINT_DEPTH = 10;
/** The text of a schema whose parts are reused grows exponentially with its depth. */
const LONGEST_TEXT = 10_000;

/** What `toString` gives, or else the deepest description that is not too long. */
function textOf(node: Node): string {
  let text = node.print(0);
  for (let depth = 1; depth <= PRINT_DEPTH; depth++) {
    const deeper = node.print(depth);
    if (deeper.length > LONGEST_TEXT) break;
    text = deeper;
  }
  return text;
}

/** Whether a node compares the input with an object by identity, which no copy has. */
function needsIdentity(node: Node): boolean {
  const { rule, params } = { ...(node as Partial<CheckNode>).definition };
  const values = rule === 'notOneOf' ? (params!.excluded as unknown[]) : node.values;
  return values?.some((value) => Object(value) === value) ?? false;
}

/** Why a node is foreign. A parent has the flag of its parts, so this looks for the first part that set it. */
function whyForeign(root: Node): string {
  const path = new Set([root]);
  for (const node of path) {
    if (node.kind === 'foreign' && 'compiled' in (node as Node & { schema: AnySchema }).schema['~standard'])
      return 'holds a schema that is compiled already, in place of its source';
    const part = [...nodesRunBy(node)].find(({ flags }) => flags & FOREIGN);
    if (part) path.add(part);
  }
  return "holds another library's schema, or one that a function chooses";
}

function demandWritable(schema: AnySchema, root: Node): void {
  if ('jsonSchema' in schema['~standard']) throw new Unwritable('carries its JSON Schema');
  const nodes = new Set([root]);
  let lazies = 0;
  for (const node of nodes) {
    if (node.flags & ASYNC) throw new Unwritable('is async');
    if (node.flags & FOREIGN) throw new Unwritable(whyForeign(node));
    if (node.kind === 'lazy' && ++lazies > MOST_LAZIES) throw new Unwritable('builds new schemas without end');
    if (needsIdentity(node)) throw new Unwritable('compares with an object by identity');
    if (node.kind !== 'imported') for (const other of nodesRunBy(node)) nodes.add(other);
  }
}

/** A schema as a value that needs nothing but data and Kit's own functions. Whether it does shows as it is written. */
export function standaloneOf(schema: AnySchema, engine: Engine): Call {
  demandWritable(schema, engine.node);
  return new Call(standalone, [methodOf(engine, 'validate'), methodOf(engine, 'is'), textOf(engine.node)]);
}
