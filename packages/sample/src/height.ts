import type { Description } from '@kit/core';
import { sizeOf } from './limits.js';
import { DeadEnd, type Path } from './search/dead-end.js';

/** A smallest value that is deeper than this is taken to have no end. */
const MOST_LEVELS = 48;

const answers = new WeakMap<Description, (boolean | undefined)[]>();

function reckon(part: Description, levels: number): boolean {
  const below = (child: Description): boolean => levels > 0 && fits(child, levels - 1);
  const empty = sizeOf(part.checks).min === 0;
  switch (part.kind) {
    case 'never':
      return false;
    case 'object':
      return part.fields.every(({ value }) => value.optional || below(value));
    case 'tuple':
      return part.items.every((item) => item.optional || below(item));
    case 'array':
    case 'set':
      return empty || below(part.item);
    case 'record':
    case 'map':
      return empty || below(part.value);
    case 'union':
      return part.branches.some((branch) => fits(branch, levels));
    case 'conditional':
      return below(part.then) || below(part.otherwise);
    case 'conversion':
      return fits(part.from, levels);
    case 'anyNumber':
    case 'bigint':
    case 'boolean':
    case 'date':
    case 'enum':
    case 'file':
    case 'foreign':
    case 'function':
    case 'instance':
    case 'integer':
    case 'iterable':
    case 'json':
    case 'literal':
    case 'null':
    case 'number':
    case 'promise':
    case 'string':
    case 'symbol':
    case 'templateLiteral':
    case 'undefined':
    case 'unknown':
      return true;
    default:
      return part satisfies never;
  }
}

/** Whether there is a value with no more than this many levels below it. */
function fits(part: Description, levels: number): boolean {
  if (part.optional || part.nullable) return true;
  let known = answers.get(part);
  if (!known) answers.set(part, (known = []));
  return (known[levels] ??= reckon(part, levels));
}

/** The depth of the smallest value, or `Infinity` if there is none. Taking the lowest branch ends a recursion. */
export function heightOf(part: Description): number {
  for (let levels = 0; levels <= MOST_LEVELS; levels++) if (fits(part, levels)) return levels;
  return Infinity;
}

/** The dead end for a part of infinite height, at the field that is the cause. */
export function impossible(part: Description, path: Path, above: readonly Description[] = []): DeadEnd {
  if (above.includes(part) || above.length > MOST_LEVELS) return new DeadEnd(path, 'it has no end');
  const field = part.kind === 'object' ? part.fields.find(({ value }) => heightOf(value) === Infinity) : undefined;
  if (field) return impossible(field.value, [...path, field.key], [...above, part]);
  return new DeadEnd(path, part.kind === 'never' ? 'it takes none' : 'it needs a part that takes none, or has no end');
}
