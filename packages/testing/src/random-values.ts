import type { Random } from './random.js';

/** Texts that would break out of careless generated code, or that every object inherits. */
export const TEXTS = [
  ...['a', 'b', 'c', 'type', 'name', 'nmae', '', '0', '7', ' padded ', '😀', '\ud800', 'a.b', '{min}', '$&'],
  ...['"', "'", '\\', '\\"', '`', '${input}', '\u2028', '\u2029', '\n', '*/', '");throw 1;("', '</script>'],
  ...['__proto__', 'constructor', 'toString', 'hasOwnProperty', 'length', 'run', 'input'],
];

export const PRIMITIVES = [
  ...TEXTS.slice(0, 4),
  '`${',
  '"\\',
  0,
  -0,
  1,
  -1,
  1.5,
  NaN,
  1n,
  true,
  false,
  null,
  undefined,
];

export function anyValue(random: Random): unknown {
  if (random.oneIn(2)) return random.pick(PRIMITIVES);
  return random.pick([...TEXTS, Infinity, [], [1], {}, { a: 1 }, new Date(0), new Date(NaN), new Map(), new Set([1])]);
}

/** The value with one small mistake somewhere in it. */
export function nearly(value: unknown, random: Random): unknown {
  if (typeof value === 'string' && random.oneIn(2)) return random.pick([value.slice(1), `${value}x`, `${value}\n`]);
  if (typeof value === 'number' && random.oneIn(2)) return value + random.pick([1, -1, 0.5]);
  if (typeof value !== 'object' || !value || value instanceof Date || random.oneIn(8)) return anyValue(random);
  if (value instanceof Set) return new Set(editList([...value], random));
  if (Array.isArray(value)) return editList(value, random);
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  const at = random.below(entries.length + 1);
  if (at === entries.length) entries.push([random.pick(TEXTS), anyValue(random)]);
  else if (random.oneIn(4)) entries.splice(at, 1);
  else entries[at] = [entries[at]![0], nearly(entries[at]![1], random)];
  if (random.oneIn(3)) entries.reverse();
  return value instanceof Map ? new Map(entries) : Object.fromEntries(entries);
}

function editList(items: readonly unknown[], random: Random): unknown[] {
  const at = random.below(items.length + 1);
  if (at === items.length) return [...items, random.oneIn(2) ? structuredClone(items[0]) : anyValue(random)];
  return random.oneIn(4) ? items.toSpliced(at, 1) : items.with(at, nearly(items[at], random));
}
