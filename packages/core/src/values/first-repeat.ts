import { contentIds, LONGEST_HASHED } from './content-ids.js';
import { isDictionary, type Bag } from './properties.js';

/** Up to here, a glance at each pair is many times quicker than hashing the items. */
const MOST_COMPARED = 16;
/** How many keys of an object a hash takes in. */
const MOST_HASHED = 32;

/** Whether all are primitives, and no two the same. */
function differ(values: readonly unknown[]): boolean {
  for (let later = 0; later < values.length; later++) {
    const value = values[later];
    if ((typeof value === 'object' && value !== null) || value !== value) return false;
    for (let earlier = 0; earlier < later; earlier++) if (values[earlier] === value) return false;
  }
  return true;
}

/**
 * Whether the items differ as they are or, as most objects do, in their first key.
 * @shortcut
 */
function evidentlyDiffer(items: readonly unknown[]): boolean {
  const first = items[0];
  if (typeof first !== 'object' || first === null || first.constructor !== Object) return differ(items);
  for (const key in first) {
    const values = new Array<unknown>(items.length);
    for (let index = 0; index < items.length; index++) {
      const item = items[index] as Bag | null | undefined;
      if (item?.constructor !== Object) return false;
      values[index] = item[key];
    }
    return differ(values);
  }
  return false;
}

function mix(hash: number, added: number): number {
  const mixed = Math.imul(hash ^ added, 0x2c1b3c6d);
  return mixed ^ (mixed >>> 15);
}

/** A number that equal content shares, from a look `levels` down. What it cannot tell apart only takes longer. */
function hashOf(value: unknown, levels: number): number {
  if (typeof value === 'number') return mix(value | 0, ((value % 1) * 1e9) | 0);
  if (typeof value === 'string') {
    let hash = value.length;
    for (let at = Math.max(0, value.length - 40); at < value.length; at++)
      hash = (Math.imul(hash, 31) + value.charCodeAt(at)) | 0;
    return hash;
  }
  if (typeof value !== 'object' || levels === 0) return value === true ? 1 : 0;
  if (value instanceof Date) return hashOf(+value, 0);
  let hash = 0;
  if (Array.isArray(value)) {
    for (let at = 0; at < value.length && at < MOST_HASHED; at++) hash = mix(hash + 1, hashOf(value[at], levels - 1));
  } else if (isDictionary(value)) {
    const keys = Object.keys(value);
    if (keys.length > MOST_HASHED) return keys.length;
    // A sum, since the order of keys does not count.
    for (const key of keys) hash = (hash + mix(mix(hashOf(key, 0), 1), hashOf(value[key], levels - 1))) | 0;
  }
  return hash;
}

/** Whether a `Map` finds a value by its content, and quickly. */
function isSimple(value: unknown): boolean {
  if (typeof value === 'string') return value.length <= LONGEST_HASHED;
  return typeof value === 'object' ? value === null : typeof value !== 'bigint';
}

/** The first index whose item has the same content as an earlier one, and that earlier index. */
export function firstRepeat(items: readonly unknown[]): [index: number, first: number] | undefined {
  if (items.length < 2 || (items.length <= MOST_COMPARED && evidentlyDiffer(items))) return undefined;
  /** A repeat among a few primitives is found without the maps, in a third of the time. @shortcut */
  {
    for (let index = 0; items.length <= MOST_COMPARED && index < items.length && isSimple(items[index]); index++) {
      const first = items.indexOf(items[index]);
      if (first < 0) break;
      if (first < index) return [index, first];
    }
  }
  const simple = new Map<unknown, number>();
  const byHash = new Map<number, number>();
  /** The indexes of items that share their hash. */
  const suspects: number[] = [];
  let repeat: [number, number] | undefined;
  for (let index = 0; index < items.length && !repeat; index++) {
    const item = items[index];
    if (isSimple(item)) {
      const first = simple.get(item);
      if (first === undefined) simple.set(item, index);
      else repeat = [index, first];
      continue;
    }
    const hash = hashOf(item, 2) >> 1;
    const first = byHash.get(hash);
    if (first !== undefined) suspects.push(...(first < 0 ? [index] : [first, index]));
    byHash.set(hash, first === undefined ? index : -1);
  }
  if (suspects.length === 0) return repeat;
  // Equal items share a hash, so each stands here after those before it, and repeats come in their order.
  const seen = new Map<number | undefined, number>();
  for (const [at, id] of contentIds(suspects.map((index) => items[index])).entries()) {
    const first = seen.get(id);
    if (first !== undefined) return [suspects[at]!, first];
    seen.set(id, suspects[at]!);
  }
  return repeat;
}
