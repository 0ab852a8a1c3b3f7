import type { Vertex } from './vertex.js';

interface Visit {
  readonly vertex: Vertex;
  /** How often the path to it has gone into the input. */
  readonly level: number;
  /** How many of its subschemas have been looked at. */
  done: number;
  /** The earliest unfinished visit that it leads back to. */
  earliest: number;
  onPath: boolean;
  finished: boolean;
}

/**
 * Sets `loop` and `recursive`, by Tarjan's search for strongly connected components. It keeps its own stack, since a
 * chain of references may be thousands long. It returns the schemas that have subschemas, each after those that it
 * leads to, but for the heads of loops.
 */
export function markLoops(root: Vertex): Vertex[] {
  const visits: Visit[] = [];
  const path: Visit[] = [];
  const unfinished: Visit[] = [];
  const order: Vertex[] = [];
  const enter = (vertex: Vertex, level: number): void => {
    const visit = { vertex, level, done: 0, earliest: Infinity, onPath: true, finished: false };
    vertex.index = visits.push(visit) - 1;
    path.push(visit);
    unfinished.push(visit);
  };
  const leave = (visit: Visit): void => {
    const { vertex, earliest } = visit;
    path.pop();
    order.push(vertex);
    visit.onPath = false;
    if (earliest <= vertex.index) vertex.rules.recursive = true;
    if (earliest < vertex.index) path.at(-1)!.earliest = Math.min(path.at(-1)!.earliest, earliest);
    else while (!visit.finished) unfinished.pop()!.finished = true;
  };
  enter(root, 0);
  while (path.length) {
    const top = path[path.length - 1]!;
    const { inPlace, parts } = top.vertex;
    const at = top.done++;
    const target = at < inPlace.length ? inPlace[at] : parts[at - inPlace.length];
    const level = at < inPlace.length ? top.level : top.level + 1;
    if (!target) leave(top);
    else if (target.index < 0) {
      if (target.inPlace.length + target.parts.length) enter(target, level);
    } else {
      const known = visits[target.index]!;
      if (!known.finished) top.earliest = Math.min(top.earliest, target.index);
      if (known.onPath) target.rules.loop = Math.max(target.rules.loop ?? 0, level > known.level ? 1 : 0);
    }
  }
  return order;
}
