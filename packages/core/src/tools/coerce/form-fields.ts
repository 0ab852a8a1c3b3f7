import type { Memo } from '../../engine/run.js';
import { isDictionary, isPlain, ownKeys, writeProperty, type Bag } from '../../values/properties.js';
import { isBlank, isBlankGroup, tagOf } from './blanks.js';
import { sharedCopy } from './copies.js';

/** What a schema says about the names that a form may send for one object. */
export interface Layout {
  /** Whether any object counts as a form's, and not only a query and `FormData`. */
  readonly form: boolean;
  declares(key: string): boolean;
  /** Whether a name such as `address.city` moves under its head. `own` is what was sent as the head itself. */
  nests(name: string, split: Split, value: unknown, own: unknown): boolean;
  /** Whether a key that is not declared stays with its blanks, since they stand for values. */
  readonly keeps: (name: string, value: unknown) => boolean;
}

/** A name such as `a[b.c].d` as its `head`, `a`, and the `rest`, `b.c.d`, whose first key is `b.c` if it was in brackets. */
export interface Split {
  readonly head: string;
  readonly rest: string;
  readonly bracketed: string | undefined;
}

/** Objects that came from a form, where an unticked box or an empty list sends nothing. */
const forms = /* @__PURE__ */ new WeakSet<object>();
/** The lists of what was sent under one name. */
const repeats = /* @__PURE__ */ new WeakSet<object>();
/** What was sent for the keys of an object that lost blanks: `''`, a list with blanks, or a group of blanks. */
const originals = /* @__PURE__ */ new WeakMap<object, ReadonlyMap<string | undefined, unknown>>();
/** For the names of an object that start with a key from brackets: that key, which stays whole. */
const wholeKeys = /* @__PURE__ */ new WeakMap<object, ReadonlyMap<string, string>>();

export function isFromForm(value: unknown): boolean {
  return forms.has(value as object);
}

/** Counts a new object or list as a form's. */
export function asForm<T extends object>(fresh: T): T {
  forms.add(fresh);
  return fresh;
}

/** Whether a list holds what was sent under one name, blanks included. */
export function isRepeat(value: unknown): boolean {
  return repeats.has(value as object);
}

/** What was sent for a key, if blanks were taken out of it. */
export function sentAt(fields: unknown, key: string | undefined): unknown {
  return originals.get(fields as object)?.get(key);
}

/** Adds a value under a name, after any that it has. */
function append(fields: Bag, name: string, value: unknown): void {
  if (!Object.hasOwn(fields, name)) {
    writeProperty(fields, name, value);
    return;
  }
  const all = [fields[name], value].flat();
  repeats.add(all);
  writeProperty(fields, name, all);
}

function fromEntries(entries: Iterable<[string, unknown]>): Bag {
  const fields = asForm<Bag>({});
  for (const [name, value] of entries) {
    const earlier = Object.hasOwn(fields, name) && fields[name];
    if (isRepeat(earlier)) (earlier as unknown[]).push(value);
    else append(fields, name, value);
  }
  return fields;
}

const NESTING = /[.[]/;

/** A key with brackets of its own, as in `a[b[0]][c]`, that is not the last of its name. */
const KEY_WITH_BRACKETS = /^[^[\]]*\[[^[\]]*\][^[\]]*(?=\][.[])/;

/** Splits a name after its first `cut` characters. */
function splitAt(name: string, cut: number): Split | undefined {
  if (cut < 1 || cut === name.length) return undefined;
  const [head, tail] = [name.slice(0, cut), name.slice(cut + 1)];
  const close = name[cut] === '[' ? (KEY_WITH_BRACKETS.exec(tail)?.[0].length ?? tail.indexOf(']')) : -1;
  const bracketed = close < 0 ? undefined : tail.slice(0, close);
  return { head, rest: bracketed === undefined ? tail : bracketed + tail.slice(close + 1), bracketed };
}

function splitOf(name: string, whole: string | undefined, layout: Layout): Split | undefined {
  const first = splitAt(name, name.search(NESTING));
  // `user[address.city]` is nested if there is a field `address`, and none named `address.city`.
  const stays = whole !== undefined && first && (layout.declares(whole) || !layout.declares(first.head));
  return stays ? splitAt(name, whole.length) : first;
}

/** Whether a list is what several fields of one name sent, some of them blank. */
function hasBlanks(value: unknown, form: boolean): value is unknown[] {
  return (form ? Array.isArray(value) : isRepeat(value)) && (value as unknown[]).some((item) => isBlank(item, form));
}

/** A value without its blanks, or `undefined` if nothing was filled in. */
function filledIn(value: unknown, form: boolean, isGroup: boolean): unknown {
  if (isBlank(value, form) || ((form || isGroup) && isBlankGroup(value, form))) return undefined;
  if (!hasBlanks(value, form)) return value;
  const items = value.filter((item) => !isBlank(item, form));
  return items.length > 1 ? items : items[0];
}

/** The names that move under one head: where they stand among all, and how each splits. The head's own has no split. */
type Group = [index: number, split: Split | undefined][];

function partOf(group: Group, entries: readonly [string, unknown][], fromForm: boolean): Bag {
  const part: Bag = fromForm ? asForm({}) : {};
  const whole = new Map<string, string>();
  for (const [index, split] of group) {
    const value = entries[index]![1];
    // Beside `a.b`, the fields of an object `a` count too. Beside `l[]`, so does `l`.
    if (!split && isPlain(value)) for (const key of Object.keys(value)) append(part, key, value[key]);
    else append(part, split?.rest ?? '', value);
    if (split?.bracketed && NESTING.test(split.bracketed)) whole.set(split.rest, split.bracketed);
  }
  if (whole.size) wholeKeys.set(part, whole);
  return part;
}

/** The groups of names, by their heads. */
function groupsOf(flat: Bag, entries: readonly [string, unknown][], layout: Layout): Map<string, Group> {
  const groups = new Map<string, Group>();
  const ownValue = (head: string): unknown =>
    Object.hasOwn(flat, head) ? filledIn(flat[head], layout.form, false) : undefined;
  const owns = new Map<string, unknown>();
  entries.forEach(([name, value], index) => {
    const split = splitOf(name, wholeKeys.get(flat)?.get(name), layout);
    if (split && !owns.has(split.head)) owns.set(split.head, ownValue(split.head));
    if (!split || !layout.nests(name, split, value, owns.get(split.head))) return;
    if (!groups.get(split.head)?.push([index, split])) groups.set(split.head, [[index, split]]);
  });
  entries.forEach(([name], index) => {
    if (owns.get(name) !== undefined) groups.get(name)?.push([index, undefined]);
  });
  for (const group of groups.values()) group.sort(([a], [b]) => a - b);
  return groups;
}

/** Whether a plain object has no blank and no name that may nest. Most have not, and this is several times quicker. */
function isTidy(input: unknown, form: boolean): boolean {
  if ((input as Bag | null)?.constructor !== Object) return false;
  for (const name in input as Bag) {
    const value = (input as Bag)[name];
    if (NESTING.test(name) || ((value === '' || typeof value !== 'string') && filledIn(value, form, false) !== value))
      return false;
  }
  return true;
}

/**
 * Reads `URLSearchParams`, `FormData` or an object as an object without blanks, in which names nest as the layout says.
 * Anything else, and an object that needs no change, is returned as it is.
 */
export function readFields(input: unknown, layout: Layout, memo: Memo | undefined): unknown {
  const { form } = layout;
  if (isTidy(input, form)) {
    if (!form || isFromForm(input)) return input;
    if (!originals.has(input as Bag)) return sharedCopy(memo, input, 'form', () => asForm({ ...(input as Bag) }));
  }
  const tag = tagOf(input);
  const flat =
    tag === 'URLSearchParams' || tag === 'FormData'
      ? sharedCopy(memo, input, 'entries', () => fromEntries(input as Iterable<[string, unknown]>))
      : input;
  if (!isDictionary(flat) || (flat !== input && isTidy(flat, form))) return flat;
  const fromForm = form || isFromForm(flat);
  const entries = Object.entries(flat);
  const groups = groupsOf(flat, entries, layout);
  const moved = new Map([...groups].flatMap(([head, group]) => group.map(([index]) => [index, head] as const)));
  // Each key, its value, and what was sent if that is something else.
  const read = entries.flatMap(([name, given], index): [string, unknown, unknown][] => {
    const head = moved.get(index);
    const group = groups.get(head ?? name);
    if (group && (head === undefined || group[0]![0] !== index)) return [];
    const reading = `part ${fromForm} ${group?.map(([at, split]) => `${at} ${split?.head.length}`).join()}`;
    const sent = group ? sharedCopy(memo, flat, reading, () => partOf(group, entries, fromForm)) : given;
    const value = filledIn(sent, form, group !== undefined);
    const key = head ?? name;
    return [[key, Object.is(value, sent) || layout.keeps(key, sent) ? sent : value, sent]];
  });
  const changed = read.flatMap(([key, value, sent]) => (Object.is(value, sent) ? [] : [key]));
  if (!moved.size && !changed.length && fromForm === isFromForm(flat)) return flat;
  return sharedCopy(memo, flat, JSON.stringify([form, [...moved], changed]), () => {
    const fields: Bag = fromForm ? asForm({}) : {};
    const lost = new Map(originals.get(flat));
    for (const [key, value, sent] of read) {
      if (!Object.is(value, sent)) lost.set(key, isBlank(sent, form) ? '' : sent);
      if (value !== undefined || sent === undefined) writeProperty(fields, key, value);
    }
    for (const key of ownKeys(flat)) if (typeof key === 'symbol') writeProperty(fields, key, flat[key]);
    if (lost.size) originals.set(fields, lost);
    if (wholeKeys.has(flat)) wholeKeys.set(fields, wholeKeys.get(flat)!);
    return fields;
  });
}

/**
 * Reads the fields of `tags[]` or `items[0].name` as a list, in the order of their indexes, with `''` for each blank.
 * An index below `places` is the item's place. Any other only gives the order.
 */
export function readItems(
  input: Bag,
  places: number,
  { form, keeps }: Pick<Layout, 'form' | 'keeps'>,
  memo: Memo | undefined,
): unknown[] | undefined {
  const nests: Layout['nests'] = (_name, _split, _value, own) => own === undefined;
  const fields = readFields(input, { form, declares: () => false, nests, keeps }, memo) as Bag;
  const isIndex = (key: string | undefined): key is string => /^0*\d{0,9}$/.test(key!);
  const blank = [...(originals.get(fields)?.keys() ?? [])].filter(isIndex);
  const keys = [...new Set([...Object.keys(fields), ...blank])];
  if (keys.length === 0 || !keys.every(isIndex)) return undefined;
  // Items without an index come last.
  const place = (key: string): number => (key ? Number(key) : Infinity);
  const items: unknown[] = [];
  const placed = !keys.includes('');
  for (const key of keys.sort((a, b) => place(a) - place(b))) {
    while (placed && items.length < place(key) && place(key) < places) items.push(undefined);
    const value = Object.hasOwn(fields, key) ? fields[key] : '';
    for (const item of key ? [value] : [sentAt(fields, key) ?? value].flat()) items.push(item);
  }
  return items;
}
