/** Starts the name of the module of helpers that all compiled modules share. */
export const HELPERS = 'kit-compiled-helpers';

/** After a file's path, it stands for the module as it was written, with all of its schemas' builders. */
export const AS_WRITTEN = '?kit-source';

/** The file of a bundler's module. */
export function fileOf(id: string): string {
  return id.split('?')[0]!;
}

/** Whether a module is one as it was written. A dev server adds to the query. */
export function isAsWritten(id: string): boolean {
  return /[?&]kit-source\b/.test(id);
}
