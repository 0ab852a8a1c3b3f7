// Follows a path through a schema's description, beside the data that is there.
import type { Description } from '@kit/core';
import { branchesInHand, childrenOf, inputOf, type Heading } from './branches.js';
import { memberOf, type Draft, type Path } from './reading/draft.js';

/** One of the descriptions that bear on a value. */
export interface Part {
  readonly description: Description;
  /** False if it lies in one of several branches that may be meant. */
  readonly certain: boolean;
  /** The container that declares it. */
  readonly owner?: Description | undefined;
}

function outcomesOf(part: Description<'conditional'>, subject: unknown): Description[] {
  try {
    if (subject !== undefined) return [part.condition.schema.is(subject) ? part.then : part.otherwise];
  } catch {
    // An async condition, or one that throws on unfinished data, leaves both open.
  }
  return [part.then, part.otherwise];
}

/** The parts, each followed by what it stands for: a union's branches, a conversion's input, and further schemas. */
export function unfold(parts: readonly Part[], value?: unknown, parent?: unknown, heading: Heading = {}): Part[] {
  const found = new Map<Description, Part>();
  const visit = (part: Part): void => {
    const { description: own, certain, owner } = part;
    if (found.has(own)) return;
    found.set(own, part);
    const oneOf = (choices: readonly Description[]): void => {
      for (const description of choices) visit({ description, certain: certain && choices.length === 1, owner });
    };
    if (own.kind === 'union') oneOf(branchesInHand(own, value, heading));
    else if (own.kind === 'conditional') oneOf(outcomesOf(own, own.on === 'parent' ? parent : value));
    else if (own.kind === 'conversion') oneOf([inputOf(own)]);
    for (const { name, subject } of own.checks) if (subject && (name === 'also' || name === 'guard')) oneOf([subject]);
  };
  parts.forEach(visit);
  return [...found.values()];
}

/** The parts that some containers have for one key or index. */
export function partsWithin(containers: readonly Part[], step: Path[number]): Part[] {
  return containers.flatMap(({ description: owner, certain }) =>
    childrenOf(owner, step).map((description) => ({ description, certain, owner })),
  );
}

/** The parts for the value at a path, as they are declared and unfolded. `choosing` says that this value is to be completed. */
export function partsAt(
  root: Description,
  draft: Draft,
  path: Path,
  choosing = false,
): { declared: Part[]; unfolded: Part[] } {
  let declared: Part[] = [{ description: root, certain: true }];
  let value = draft.get([]);
  let parent: unknown;
  for (const [index, step] of path.entries()) {
    const heading = { step, choosing: choosing && index === path.length - 1 };
    declared = partsWithin(unfold(declared, value, parent, heading), step);
    [parent, value] = [value, memberOf(value, step)];
  }
  return { declared, unfolded: unfold(declared, value, parent) };
}
