import type ts from 'typescript';

/** Something that is wrong at one place in a file. */
export interface Problem {
  /** An absolute path. */
  readonly file: string;
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 1. */
  readonly column: number;
  readonly message: string;
}

export type Place = Omit<Problem, 'message'>;

export function placeAt(source: ts.SourceFile, position: number): Place {
  const { line, character } = source.getLineAndCharacterOfPosition(position);
  return { file: source.fileName, line: line + 1, column: character + 1 };
}

export function placeOf(node: ts.Node): Place {
  return placeAt(node.getSourceFile(), ((node as ts.NamedDeclaration).name ?? node).getStart());
}

export function startOf(file: string): Place {
  return { file, line: 1, column: 1 };
}

/** Gives up on one property or declaration. Without a place, it is reported at the one being read. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly place?: Place,
  ) {
    super(message);
  }
}

/** Does the work, and records its refusal, so that one run reports every problem. */
export function recover<T>(problems: Problem[], place: Place, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    problems.push({ ...(error.place ?? place), message: error.message });
    return undefined;
  }
}
