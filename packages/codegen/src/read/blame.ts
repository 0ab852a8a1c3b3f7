import { recover, type Place, type Problem } from '../problem.js';
import type { Project } from '../project/project.js';
import { dropTagAt, hasTagAt } from './doc.js';

/** Records refusals at a place that the user can change. */
export class Blame {
  /** The user's declaration that led to what is being read. */
  origin: Place | undefined;
  private readonly blamed = new Set<Place>();

  constructor(
    private readonly project: Project,
    private readonly problems: Problem[],
  ) {}

  /** Does the work for the declaration at `place`, and records its refusal. */
  recover<T>(place: Place, work: () => T): T | undefined {
    const outer = this.origin;
    if (!this.project.libraryAt(place)) this.origin = place;
    const found: Problem[] = [];
    const result = recover(found, place, work);
    for (const problem of found) this.record(problem);
    this.origin = outer;
    return result;
  }

  private record(problem: Problem): void {
    const { origin } = this;
    const library = this.project.libraryAt(problem);
    if (!origin || !library || hasTagAt(library, problem)) this.problems.push(problem);
    else if (!this.blamed.has(origin)) {
      this.blamed.add(origin);
      const file = problem.file.split('/node_modules/').at(-1)!;
      this.problems.push({ ...origin, message: `${problem.message} (found in ${file}:${problem.line})` });
    }
  }
}

/** A package's tags were written for other tools. This drops those that have a problem, and gives a warning for each. */
export function excusePackageTags(project: Project, problems: readonly Problem[]): Problem[] {
  const excused = problems.filter((problem) => {
    const library = project.libraryAt(problem);
    return library && hasTagAt(library, problem);
  });
  for (const problem of excused) dropTagAt(project.libraryAt(problem)!, problem);
  return excused.map((problem) => ({ ...problem, message: `This package's tag is ignored: ${problem.message}` }));
}
