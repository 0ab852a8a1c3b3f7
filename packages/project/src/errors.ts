import { getSystemErrorMap } from 'node:util';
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
  const { errno } = error as NodeJS.ErrnoException;
  const system = errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
  return (
    system ??
    error.message
      .split('\nRequire stack:')[0]!
      .split('\n')
      .map((line) => line.trim())
      .join(' ')
  );
}
