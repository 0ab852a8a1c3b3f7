import { formatPath, SchemaError } from '@kit/core';

export type Path = readonly (string | number)[];

/** No valid value was found for one part. An optional part or a union can do without it. */
export class DeadEnd extends SchemaError {
  constructor(path: Path, reason: string, cause?: unknown) {
    super(`Found no valid value for ${path.length ? formatPath(path) : 'the schema'}: ${reason}`);
    if (cause !== undefined) this.cause = cause;
  }
}
