import { isPlain, type Bag } from '@kit/core/internal';
import { formatOf } from './formats.js';

/** The names that people give to tags. For any other, the samples must show more. */
const USUAL_TAG =
  /^[_$@]*(?:type|kind|tag|op|action|event|variant|typename|method|command)$|[a-z](?:Type|Kind)$|[_-](?:type|kind)$/;
const TAG_VALUE = /^[\p{L}_$@][\p{L}\d_.:/ -]{0,63}$/u;
const MOST_CASES = 100;

/** A number, a path, an address, a hash or an id with a prefix. */
const DATA_KEY = /^\d|^\.$|[/@*]|^[\da-f]{12,}$|^[a-z]+[_-][a-z]*\d[a-z\d]{2,}$/i;

export function groupBy<T, K>(items: readonly T[], keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key)!.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The values under each key, in the order in which the keys first appear. */
export function columnsOf(objects: readonly Bag[]): Map<string, unknown[]> {
  const groups = groupBy(
    objects.flatMap((object) => Object.entries(object)),
    ([key]) => key,
  );
  return new Map(Array.from(groups, ([key, entries]) => [key, entries.map(([, value]) => value)]));
}

function typeOf(value: unknown): string {
  return Array.isArray(value) ? `${Array.isArray(value[0]) ? typeOf(value[0]) : ''}[]` : typeof value;
}

/** The keys of an object and of those right inside it, with the types of their values. */
function traitsOf(object: Bag): string[] {
  return Object.entries(object).flatMap(([key, value]) => [
    key,
    ...(value === null ? [] : [`${key}\n${typeOf(value)}`]),
    ...(isPlain(value) ? Object.keys(value).map((inner) => `${key}\n.${inner}`) : []),
  ]);
}

/** The key whose value tells what else an object has. */
export function tagIn(objects: readonly Bag[], columns: ReadonlyMap<string, readonly unknown[]>): string | undefined {
  const candidates = [...columns].flatMap(([key, values]) => {
    const cases = new Set(values);
    const isTag = (value: unknown): boolean =>
      typeof value === 'string' ? TAG_VALUE.test(value) : typeof value === 'boolean';
    const kinds = new Set([...cases].map((value) => typeof value));
    const fits = values.length === objects.length && cases.size > 1 && cases.size <= MOST_CASES && kinds.size === 1;
    return fits && [...cases].every(isTag) ? { key, usual: USUAL_TAG.test(key), size: cases.size } : [];
  });
  candidates.sort((a, b) => +b.usual - +a.usual || a.size - b.size);
  return candidates.find(({ key, usual }) => {
    const groups = [...groupBy(objects, (object) => object[key]).values()];
    if (!usual && groups.some(({ length }) => length < 2)) return false;
    const shapes = groups.map((group) => {
      const counts = groupBy(group.flatMap(traitsOf), (trait) => trait);
      return { counts, always: [...counts].filter(([, { length }]) => length >= group.length).map(([trait]) => trait) };
    });
    type Shape = (typeof shapes)[number];
    // A key that is `null` in the other group has no type there, and so tells nothing.
    const isUnknown = (trait: string, { counts }: Shape): boolean =>
      trait.includes('\n') &&
      ![...counts.keys()].some((other) => other.startsWith(trait.slice(0, trait.indexOf('\n') + 1)));
    const exceeds = (a: Shape, b: Shape): boolean =>
      a.always.some((trait) => !b.counts.has(trait) && !isUnknown(trait, b));
    return usual
      ? shapes.some((a) => shapes.some((b) => exceeds(a, b)))
      : shapes.every((a) => shapes.some((b) => exceeds(a, b) && exceeds(b, a)));
  })?.key;
}

/** Whether the keys are data, and not the names of fields. */
export function isRecord(objects: readonly Bag[], columns: ReadonlyMap<string, readonly unknown[]>): boolean {
  const keys = [...columns.keys()];
  if (keys.every((key) => DATA_KEY.test(key) && !key.startsWith('@')) || formatOf(keys)) return true;
  const values = [...columns.values()].flat().filter((value) => value !== null);
  if (new Set(values.map((value) => typeOf(value).slice(-2))).size > 1) return false;
  const filled = objects.filter((object) => Object.keys(object).length).length;
  // Each object has its own few of many keys.
  if (
    filled > 1 &&
    keys.length >= 5 &&
    values.length <= (keys.length * filled) / 2 &&
    [...columns.values()].every(({ length }) => length < filled)
  )
    return true;
  if (
    keys.length >= 3 &&
    keys.filter((key) => DATA_KEY.test(key)).length * 2 >= keys.length &&
    keys.some((key) => !key.startsWith('@') || key.includes('/'))
  )
    return true;
  // Many keys hold objects that are alike, as the services of a deployment are.
  if (keys.length < 5 || !values.every(isPlain)) return false;
  const inner = columnsOf(values);
  return [...inner.values()].filter(({ length }) => length === values.length).length * 2 >= Math.max(inner.size, 1);
}
