/** The data is invalid or cannot be parsed, or generated output is stale. */
export const INVALID = 1;
/** The command, the schema or a file's access is at fault. */
export const FAILED = 2;

/** Raises the exit code. It is set as soon as it is known, since a closed pipe may end the process at any time. */
export function settle(code: typeof INVALID | typeof FAILED): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), code);
}
