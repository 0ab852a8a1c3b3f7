import { ASYNC, constantName, mayWait, partOf, type Engine, type Node, type Recipe } from '@kit/core/internal';
import { codeOf, Generated, isPart, methodOf } from './reading/generated.js';
import { isNode, MOST_LAZIES, nodesRunBy } from './reading/nodes.js';
import { fingerprint, unnumbered } from './runtime/adopt.js';
import { quoted } from './writing/literals.js';
import { commas, pureCall, type Text } from './writing/piece.js';
import { named, type Writer } from './writing/writer.js';

/** The nodes that the interpreter runs through a part, when it runs this one. In an async run, every walk does so. */
function partsBelow(node: Node, async: boolean): readonly Node[] {
  if (mayWait(node) || (async && node.onlyWalks)) return nodesRunBy(node).filter((other) => !mayWait(other));
  if (node.kind === 'array') return node.children();
  return node.kind === 'trials' || node.kind === 'guarded' ? node.branches! : [];
}

function argumentsOf(recipe: Recipe | undefined): readonly unknown[] {
  return (recipe && 'helper' in recipe ? recipe.args : undefined) ?? [];
}

/** What is found from one thing: more code, or the nodes and parts that lead to it. */
function leadsOf(found: unknown, async: boolean): readonly unknown[] {
  if (found instanceof Generated)
    return found.constants.flatMap(({ value, recipe }) => [value, ...argumentsOf(recipe)]);
  if (found instanceof Map) return [...(found as Map<unknown, unknown>).values()].filter(isPart);
  if (isPart(found)) return [codeOf(found, true)];
  if (!isNode(found) || found.kind === 'imported') return [];
  const parts = partsBelow(found, async).map((node) => partOf(node));

  return [
    ...parts,
    ...argumentsOf(found.recipe).filter(isPart),
    ...(found.kind === 'lazy' ? [partOf(found.inner!)] : []),
    ...nodesRunBy(found),
  ];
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
      return `(${constants.map((_, index) => constantName(index)).join(', ')}) {\nreturn ${unnumbered(source)}}`;
    });
    return [`${quoted(print)}: `, factory];
  });
  const callee = writer.value(named('adopt'));
  writer.graph.early.push(callee);
  return pureCall(callee, [exported, ['{ ', commas(entries), ' }']]);
}
