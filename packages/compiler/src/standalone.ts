import {
  asKind,
  ASYNC,
  FOREIGN,
  isKind,
  known,
  reachable,
  type AnySchema,
  type CachedNode,
  type CheckNode,
  type Engine,
  type Node,
} from '@kit/core/internal';
import { methodOf } from './reading/generated.js';
import { MOST_LAZIES } from './reading/nodes.js';
import { outlineOf } from './reading/outline.js';
import { emptyCacheOf } from './recipes/nodes.js';
import { Unwritable } from './unwritable.js';
import { make } from './writing/writer.js';

const PRINT_DEPTH = 10;
/** The text of a schema whose parts are reused grows exponentially with its depth. */
const LONGEST_TEXT = 10_000;

/** An export and a callback that runs it share one compiled schema. */
const calls = new WeakMap<Engine, object>();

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
  const { rule, params } = isKind<CheckNode>(node, 'check') ? node.definition : { rule: undefined, params: {} };
  const values = rule === 'notOneOf' ? (params.excluded as unknown[]) : node.values;
  return values?.some((value) => Object(value) === value) ?? false;
}

/** Why a node is foreign. A parent has the flag of its parts, so this looks for the first part that set it. */
function whyForeign(root: Node): string {
  const path = reachable(root, (node) =>
    node
      .children()
      .filter(({ flags }) => flags & FOREIGN)
      .slice(0, 1),
  );
  const last = known([...path].at(-1)!);
  return last.kind === 'foreign' && 'compiled' in last.schema['~standard']
    ? 'holds a schema that is compiled already, in place of its source'
    : "holds another library's schema, or one that a function chooses";
}

function demandWritable(schema: AnySchema, root: Node): void {
  if (Object.hasOwn(schema['~standard'], 'jsonSchema')) throw new Unwritable('carries its JSON Schema');

  let lazies = 0;
  for (const node of reachable(root, (each) => each.children())) {
    if (node.flags & ASYNC) throw new Unwritable('is async');
    if (node.flags & FOREIGN) throw new Unwritable(whyForeign(node));
    if (node.kind === 'lazy' && ++lazies > MOST_LAZIES) throw new Unwritable('builds new schemas without end');
    if (needsIdentity(node)) throw new Unwritable('compares with an object by identity');
  }
}

/** A schema as a value that needs nothing but data and Kit's own functions. Whether it does shows as it is written. */
export function standaloneOf(schema: AnySchema, engine: Engine): object {
  const { node } = engine;
  if (!calls.has(engine)) {
    demandWritable(schema, node);
    const [validate, is] = [methodOf(engine, 'validate'), methodOf(engine, 'is')];
    const call = make('standalone', validate as never, is as never, textOf(node), outlineOf(node));
    const cache = 'clear' in schema ? asKind<CachedNode>(node, 'cached') : undefined;
    calls.set(engine, cache ? make('withClear', call, emptyCacheOf(cache)) : call);
  }
  return calls.get(engine)!;
}
