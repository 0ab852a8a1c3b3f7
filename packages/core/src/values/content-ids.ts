import { isDictionary, isPlain, type Bag } from './properties.js';

/** V8 hashes a longer string by its length alone, so a `Map` of many such is quadratic. */
export const LONGEST_HASHED = 16_000;

/** The first limit on the size of a value, and the last before there is none. */
const FIRST_LIMIT = 64;
const LAST_LIMIT = 0x1_0000_0000;

/** Listing keys cannot stop early, so those of wide objects are kept as evidence that they are too large. */
const wideKeys = /* @__PURE__ */ new WeakMap<object, readonly string[]>();
const WIDE = 1000;

/** Gives equal content the same number. Key order does not count. */
class Numbering {
  /** What is left of the limit: each value costs 1, wherever it stands, and long text more. */
  room = 0;
  private readonly byValue = new Map<unknown, number>();
  private readonly byContent = new Map<string, number>();
  private readonly objects = new Map<object, readonly [id: number, size: number]>();
  private next = 0;

  /** The number of a value, which means nothing if `room` ends below 0. */
  id(value: unknown): number {
    if (typeof value === 'string') this.room -= value.length >> 6;
    if (--this.room < 0) return -1;
    // A bigint is hashed by its lowest digits alone.
    if (typeof value === 'bigint') return this.ofText(`n${value.toString(16)}`);
    if (typeof value === 'string' && value.length > LONGEST_HASHED) return this.ofText(`t${value}`);
    if (typeof value !== 'object' || value === null) return this.intern(this.byValue, value);
    const known = this.objects.get(value);
    if (known) {
      this.room -= known[1];
      return known[0];
    }
    const before = this.room;
    const text = this.content(value);
    if (this.room < 0) return -1;
    const id = text === undefined ? this.next++ : this.ofText(text);
    this.objects.set(value, [id, before - this.room]);
    return id;
  }

  private intern<Key>(ids: Map<Key, number>, key: Key): number {
    let id = ids.get(key);
    if (id === undefined) ids.set(key, (id = this.next++));
    return id;
  }

  private ofText(text: string): number {
    if (text.length <= LONGEST_HASHED) return this.intern(this.byContent, text);
    const pieces: number[] = [];
    for (let at = 0; at < text.length; at += LONGEST_HASHED)
      pieces.push(this.intern(this.byValue, text.slice(at, at + LONGEST_HASHED)));
    return this.ofText(`p${pieces.join()}`);
  }

  private ofEach(items: Iterable<unknown>): number[] {
    const ids: number[] = [];
    for (const item of items) if (ids.push(this.id(item)) && this.room < 0) break;
    return ids;
  }

  private keysOf(value: Bag): readonly string[] {
    const known = wideKeys.get(value);
    const isKey = (key: string): boolean => Object.prototype.propertyIsEnumerable.call(value, key);
    if (known && known.length > this.room && known.slice(0, this.room + 1).every(isKey)) return known;
    const keys = Object.keys(value);
    if (keys.length > WIDE) wideKeys.set(value, keys);
    return keys;
  }

  private content(value: object): string | undefined {
    if (Array.isArray(value)) return `a${this.ofEach(value).join()}`;
    if (value instanceof Date) return `d${+value}`;
    if (value instanceof Set) return `s${this.ofEach(value).sort().join()}`;
    if (value instanceof Map) return `m${this.ofEach(value).sort().join()}`;
    if (!isDictionary(value)) return undefined;
    const keys = this.keysOf(value);
    // An instance without keys keeps its state where it cannot be compared.
    if (keys.length === 0 && !isPlain(value)) return undefined;
    if ((this.room -= keys.length) < 0) return undefined;
    const entries: string[] = [];
    for (const key of keys) if (entries.push(`${this.id(key)}:${this.id(value[key])}`) && this.room < 0) break;
    return `o${entries.sort().join()}`;
  }
}

/**
 * A number for each value, the same for equal content. One that is far larger than all the others equals none, so it
 * gets `undefined` and is not read to its end: that keeps lists within lists linear. Two that contain themselves
 * overflow the stack, which a run reports as `too_deep`.
 */
export function contentIds(values: readonly unknown[]): (number | undefined)[] {
  const numbering = new Numbering();
  const ids: (number | undefined)[] = values.map(() => undefined);
  let pending = [...values.keys()];
  for (let limit = FIRST_LIMIT; pending.length > 1; limit = limit < LAST_LIMIT ? limit * 4 : Infinity) {
    pending = pending.filter((index) => {
      numbering.room = limit;
      const id = numbering.id(values[index]);
      if (numbering.room < 0) return true;
      ids[index] = id;
      return false;
    });
  }
  return ids;
}
