import { inPlaceOf, partsOf, type Rules } from './rules.js';

interface Visit {
  readonly rules: Rules;
  /** Its place in the order of visits. */
  readonly index: number;
  /** How often the path to it has gone into the input. */
  readonly level: number;
  /** The subschemas that are still to be looked at, last first, each with its level. */
  readonly edges: (readonly [Rules, number])[];
  /** The earliest unfinished visit that it leads back to. */
  earliest: number;
  onPath: boolean;
  finished: boolean;
}

/**
 * Sets `loop` and `recursive`, by Tarjan's search for strongly connected components. It keeps its own stack, since a
 * chain of references may be thousands long.
 */
export function markLoops(root: Rules): void {
  const visits = new Map<Rules, Visit>();
  const path: Visit[] = [];
  const unfinished: Visit[] = [];
  const enter = (rules: Rules, level: number): void => {
    const edges = [
      ...inPlaceOf(rules).map((target) => [target, level] as const),
      ...partsOf(rules).map((target) => [target, level + 1] as const),
    ].reverse();
    const visit = { rules, index: visits.size, level, edges, earliest: Infinity, onPath: true, finished: false };
    visits.set(rules, visit);
    path.push(visit);
    unfinished.push(visit);
  };
  const leave = (visit: Visit): void => {
    path.pop();
    visit.onPath = false;
    visit.rules.recursive = visit.earliest <= visit.index;
    if (visit.earliest < visit.index) path.at(-1)!.earliest = Math.min(path.at(-1)!.earliest, visit.earliest);
    else for (const member of unfinished.splice(unfinished.lastIndexOf(visit))) member.finished = true;
  };
  enter(root, 0);
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const [target, level = 0] = top.edges.pop() ?? [];
    const known = target && visits.get(target);
    if (!target) leave(top);
    else if (!known) enter(target, level);
    else if (!known.finished) {
      top.earliest = Math.min(top.earliest, known.index);
      if (known.onPath) target.loop = Math.max(target.loop ?? 0, level > known.level ? 1 : 0);
    }
  }
}
