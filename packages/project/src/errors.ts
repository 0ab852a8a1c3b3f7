import type { Range } from '@kit/source';

/** A fault in a project's files. Its message is written for the user as it stands. */
export class ProjectError extends Error {}

/** A schema module threw while it was loaded. What it threw is the `cause`. */
export class ModuleError extends ProjectError {}

/** The name that standard input is reported under. */
export const STDIN = '<stdin>';

/** The start of a range as `file:line:column`. */
export function placeIn(file: string, { start }: Range): string {
  return `${file}:${start.line}:${start.column}`;
}

/** What went wrong, in one line and without a stack. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  // As in `ENOENT: no such file or directory, open 'a.json'`. Bun has no `getSystemErrorMap`.
  const system = 'errno' in error ? /^E[A-Z\d]+: ([^,]+), /.exec(error.message)?.[1] : undefined;
  return (
    system ??
    error.message
      .split('\nRequire stack:')[0]!
      .split('\n')
      .map((line) => line.trim())
      .join(' ')
  );
}
