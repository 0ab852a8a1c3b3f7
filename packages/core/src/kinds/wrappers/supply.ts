import { call } from '../../engine/callback.js';
import { code, helper, join, supplied, type Code } from '../../engine/code.js';
import { emitGuarded } from '../../engine/emit-call.js';
import type { Emitter } from '../../engine/emitter.js';
import type { Run } from '../../engine/run.js';
import { deepCopy } from '../../values/deep-copy.js';
import { isPlain } from '../../values/properties.js';

const CURE = 'a default cannot wait, so use transformAsync';

/** A value with more parts than this is copied by a call. */
const MOST_WRITTEN = 50;

/** A fresh value from a default or a fallback: a factory's result, or a deep copy. */
export function supply(source: unknown, run: Run, parent: unknown): unknown {
  return typeof source === 'function'
    ? call(() => (source as () => unknown)(), undefined, run, parent, CURE)
    : deepCopy(source);
}

/** A small tree of lists and plain objects as a literal, which is twenty times quicker than `deepCopy`. */
function literalOf(value: unknown, parts: unknown[]): Code | undefined {
  const isLeaf = typeof value !== 'object' || value === null;
  if ((!isLeaf && parts.includes(value)) || parts.push(value) > MOST_WRITTEN) return undefined;
  if (isLeaf) return supplied(value);
  if (!Array.isArray(value) && !isPlain(value)) return undefined;
  const items = Object.values(value).map((item) => literalOf(item, parts));
  if (items.includes(undefined)) return undefined;
  if (Array.isArray(value)) return code`[${join(items)}]`;
  return code`{ ${join(Object.keys(value).map((key, index) => code`${key === '__proto__' ? code`[${key}]` : key}: ${items[index]}`))} }`;
}

/** Writes `output = supply(source)`. */
export function emitSupply(emitter: Emitter, source: unknown, output: Code): void {
  const fresh =
    typeof source === 'function'
      ? emitGuarded(emitter, code`undefined`, CURE, (result) => code`${result} = ${supplied(source)}();`)[0]
      : (literalOf(source, []) ?? code`${helper({ deepCopy })}(${supplied(source)})`);
  emitter.line(code`${output} = ${fresh};`);
}
