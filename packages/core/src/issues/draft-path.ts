import type { Path } from './issue.js';

/** From this length on, a path is shared by those that extend it. Copying it at each level would be quadratic. */
const LONG = 8;

/** Some keys in front of another path. */
export interface LongPath {
  readonly keys: Path;
  readonly rest: DraftPath;
  readonly length: number;
  /** It carries this, so that a compiled schema which nests no issues does without it. */
  readonly keysOf: typeof keysOf;
}

/** A path that may still grow at the front. */
export type DraftPath = Path | LongPath;

/** `[...keys, ...path]`, at a quarter of the cost or less. */
export function prefixed(keys: Path, path: DraftPath): DraftPath {
  const length = keys.length + path.length;
  // One from a file that an earlier release compiled lacks `keysOf`, and so is wrapped even without keys.
  if (!keys.length && (path as LongPath).keysOf === keysOf) return path;
  if (!Array.isArray(path) || path.length >= LONG) return { keys, rest: path, length, keysOf };
  const whole = new Array<string | number>(length);
  for (let at = 0; at < length; at++) whole[at] = at < keys.length ? keys[at]! : path[at - keys.length]!;
  return whole;
}

/** The keys of a path, or at least the first `count` of them. */
export function keysOf(path: DraftPath, count = Infinity): Path {
  if (Array.isArray(path)) return path;
  const keys: Path = [];
  let rest: DraftPath = path;
  for (; !Array.isArray(rest); rest = rest.rest) if (keys.push(...rest.keys) >= count) return keys;
  return keys.concat(rest);
}

/** Whether two paths have the same keys. */
export function samePath(a: DraftPath, b: DraftPath): boolean {
  if (a === b || a.length !== b.length) return a === b;
  if (!Array.isArray(a) && !Array.isArray(b) && a.keys.length === b.keys.length)
    return samePath(a.keys, b.keys) && samePath(a.rest, b.rest);
  const others = keysOf(b);
  return keysOf(a).every((key, at) => key === others[at]);
}
