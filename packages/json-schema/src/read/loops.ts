import type { Vertex } from './vertex.js';

interface Visit {
  readonly vertex: Vertex;
  /** How often the path to it has gone into the input. */
  readonly level: number;
  /** How many of its subschemas have been looked at. */
  done: number;
  onPath: boolean;
}

/**
 * Sets `loop`, by a depth-first search. It keeps its own stack, since a chain of references may be thousands long.
 * It returns the schemas that have subschemas, each after those that it leads to, but for the heads of loops.
 */
export function markLoops(root: Vertex): Vertex[] {
  const visits: Visit[] = [];
  const path: Visit[] = [];
  const order: Vertex[] = [];
  const enter = (vertex: Vertex, level: number): void => {
    const visit = { vertex, level, done: 0, onPath: true };
    vertex.index = visits.push(visit) - 1;
    path.push(visit);
  };
  const leave = (visit: Visit): void => {
    path.pop();
    order.push(visit.vertex);
    visit.onPath = false;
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
      if (known.onPath) target.rules.loop = Math.max(target.rules.loop ?? 0, level > known.level ? 1 : 0);
    }
  }
  return order;
}
