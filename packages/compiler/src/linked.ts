import { ASYNC, mayWait, partOf, type ArrayNode, type Engine, type Node } from '@kit/core/internal';
import { codeOf, Generated, isPart, methodOf } from './reading/generated.js';
import { isNode, MOST_LAZIES, nodesRunBy } from './reading/nodes.js';
import { adopt, fingerprint, unnumbered } from './runtime/adopt.js';
import { quoted } from './writing/literals.js';
import { commas, pureCall, type Text } from './writing/piece.js';
import type { Writer } from './writing/writer.js';

/** Whether a kind has only a `walk`. It goes by name, which holds for every copy of core. */
function isCombinator(node: object | null): boolean {
  return !!node && (node.constructor.name.includes('Combinator') || isCombinator(Reflect.getPrototypeOf(node)));
}

/** The nodes that the interpreter runs through a part, when it runs this one. In an async run, every walk does so. */
function partsBelow(node: Node, async: boolean): readonly Node[] {
  if (mayWait(node) || (async && isCombinator(node))) return nodesRunBy(node).filter((other) => !mayWait(other));
  if (node.kind === 'array') return [(node as ArrayNode).item];
  return node.kind === 'trials' || node.kind === 'guarded' ? node.branches! : [];
}

/** What is found from one thing: more code, or the nodes and parts that lead to it. */
function leadsOf(found: unknown, async: boolean): readonly unknown[] {
  if (found instanceof Generated) return found.constants;
  if (found instanceof Map) return [...(found as Map<unknown, unknown>).values()].filter(isPart);
  if (isPart(found)) return [codeOf(found, true)];
  if (!isNode(found) || found.kind === 'imported') return [];
  const parts = partsBelow(found, async).map((node) => partOf(node));
  // What `delegate` and `lazy` bind holds its parts in closures, which are those of the nodes below.
  const hidden = Object.hasOwn(found, 'run') ? [partOf(Object.getPrototypeOf(found) as Node)] : [];
  return [...parts, ...hidden, ...(found.kind === 'lazy' ? [partOf(found.inner!)] : []), ...nodesRunBy(found)];
}

/** Every function that the engine may generate for a schema, by its fingerprint. */
function functionsOf(engine: Engine): Map<string, Generated> {
  const functions = new Map<string, Generated>();
  const found = new Set<unknown>([engine.node]);
  const follow = (leads: () => readonly unknown[]): void => {
    try {
      for (const lead of leads()) found.add(lead);
    } catch {
      // As in the hot engine: the interpreter reports a fault of the schema when input reaches it.
    }
  };
  if (!(engine.flags & ASYNC))
    for (const mode of ['validate', 'parse', 'is'] as const) follow(() => [methodOf(engine, mode)]);
  let lazies = 0;
  for (const each of found) {
    if (each instanceof Generated) functions.set(fingerprint(each.source), each);
    if (isNode(each) && each.kind === 'lazy' && ++lazies > MOST_LAZIES) break;
    follow(() => leadsOf(each, mayWait(engine.node)));
  }
  return functions;
}

/** An export of the source module, together with the functions that Kit would generate for it. */
export function linkedText(writer: Writer, exported: string, engine: Engine): Text {
  const entries = [...functionsOf(engine)].map(([print, { source, constants }]): Text => {
    const factory = writer.graph.link(print, 'bind', false, (piece) => {
      piece.keyword = 'function';
      return `(${constants.map((_, index) => `c${index}`).join(', ')}) {\nreturn ${unnumbered(source)}}`;
    });
    return [`${quoted(print)}: `, factory];
  });
  const callee = writer.value(adopt);
  writer.graph.early.push(callee);
  return pureCall(callee, [exported, ['{ ', commas(entries), ' }']]);
}
