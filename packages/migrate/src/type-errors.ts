import ts from 'typescript';
import type { Project } from './read/project.js';
import type { Edits } from './text/edits.js';

interface NewError {
  readonly file: string;
  /** In the new text. */
  readonly position: number;
  readonly message: string;
}

/** The errors that the edits bring, in the files that they change and all that import those. */
export function newTypeErrors(project: Project, before: ts.Program, edits: ReadonlyMap<string, Edits>): NewError[] {
  const after = project.program(new Map([...edits].map(([file, each]) => [file, String(each)])));
  const affected = new Set(edits.keys());
  for (const file of affected) for (const importer of project.importers.get(file) ?? []) affected.add(importer);
  return [...affected].flatMap((name) => {
    const [old, file] = [before.getSourceFile(name), after.getSourceFile(name)];
    const errors = old && file && !name.includes('/node_modules/') ? after.getSemanticDiagnostics(file) : [];
    if (!file || errors.length === 0) return [];
    const keyOf = (code: number, position: number): string =>
      `${code} ${file.getLineAndCharacterOfPosition(position).line}`;
    const known = new Set(
      before
        .getSemanticDiagnostics(old)
        .map(({ code, start = 0 }) => keyOf(code, edits.get(name)?.positionOf(start) ?? start)),
    );
    return errors
      .filter(({ code, start = 0 }) => !known.has(keyOf(code, start)))
      .map(({ start = 0, messageText }) => ({
        file: name,
        position: start,
        message: ts.flattenDiagnosticMessageText(messageText, '\n').split('\n')[0]!,
      }));
  });
}
