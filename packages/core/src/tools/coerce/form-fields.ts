import type { Memo } from '../../engine/run.js';
import { isDictionary, writeProperty, type Bag } from '../../values/properties.js';
import { sharedCopy } from './copies.js';

/** Objects that came from a form, where an unticked box or an empty list sends nothing. */
const forms = /* @__PURE__ */ new WeakSet<object>();

/** What was taken out of an object for being blank, by key: `''`, or an object of blanks. */
const blanks = /* @__PURE__ */ new WeakMap<object, ReadonlyMap<string | undefined, unknown>>();

export function isFromForm(value: unknown): boolean {
  return forms.has(value as object);
}

/** What stood at a key that is absent because it was blank. The items of a tuple ask without a key. */
export function blankAt(fields: unknown, key: string | undefined): unknown {
  return blanks.get(fields as object)?.get(key);
}

/** A new object, which counts as a form's if `fromForm`. */
export function emptyFields(fromForm: boolean): Bag {
  const fields: Bag = {};
  if (fromForm) forms.add(fields);
  return fields;
}

function tagOf(value: unknown): unknown {
  return (value as { [Symbol.toStringTag]?: unknown } | null | undefined)?.[Symbol.toStringTag];
}

/** An empty text, or the nameless empty file that an untouched file input sends. */
function isBlank(value: unknown): boolean {
  return (
    value === '' ||
    (typeof value === 'object' && tagOf(value) === 'File' && !(value as File).name && !(value as File).size)
  );
}

function fromEntries(entries: Iterable<[string, unknown]>): Bag {
  const fields = emptyFields(true);
  for (const [key, value] of entries) {
    const earlier = Object.hasOwn(fields, key) ? fields[key] : '';
    if (earlier === '') writeProperty(fields, key, isBlank(value) ? '' : value);
    else if (isBlank(value)) continue;
    else if (Array.isArray(earlier)) earlier.push(value);
    else writeProperty(fields, key, [earlier, value]);
  }
  return fields;
}

const NESTING = /[.[]/;

/** Splits `a.b[c]` into `a` and `b[c]`, and `a[b].c` into `a` and `b.c`. */
function splitName(name: string): [head: string, rest: string] | undefined {
  const cut = name.search(NESTING);
  if (cut < 1) return undefined;
  const rest = name.slice(cut + 1);
  return [name.slice(0, cut), name[cut] === '.' ? rest : rest.replace(']', '')];
}

/** Whether a name such as `address.city` moves under its head, `address`. */
export type Nests = (name: string, head: string, rest: string, value: unknown) => boolean;

/** The names that move under one head: where they stand among all, and what is left of each. */
type Group = [index: number, rest: string][];

function regroup(flat: Bag, entries: [string, unknown][], groups: Map<string, Group>, memo: Memo | undefined): Bag {
  const fields = emptyFields(isFromForm(flat));
  const left = new Map(blanks.get(flat));
  const heads = new Map<number, string>();
  for (const [head, group] of groups) for (const [index] of group) heads.set(index, head);
  entries.forEach(([name, value], index) => {
    const head = heads.get(index);
    if (head === undefined) {
      if (!isBlank(value)) writeProperty(fields, name, value);
      else if (!groups.has(name)) left.set(name, '');
      return;
    }
    const group = groups.get(head)!;
    if (group[0]![0] !== index) return;
    const part = sharedCopy(memo, flat, `part ${group.map(([at]) => at).join()}`, () => {
      const nested = emptyFields(isFromForm(flat));
      for (const [at, rest] of group) {
        const given = entries[at]![1];
        if (!isBlank(given) || !Object.hasOwn(nested, rest)) writeProperty(nested, rest, given);
      }
      return nested;
    });
    if (Object.values(part).every(isBlank)) left.set(head, part);
    else writeProperty(fields, head, part);
  });
  if (left.size) blanks.set(fields, left);
  return fields;
}

/** Whether a plain object has no blank and no name that may nest. Most have not, and this is several times quicker. */
function isTidy(input: unknown): boolean {
  if ((input as Bag | null)?.constructor !== Object) return false;
  for (const name in input as Bag) if (isBlank((input as Bag)[name]) || NESTING.test(name)) return false;
  return true;
}

/**
 * Reads `URLSearchParams`, `FormData` or an object as an object without blanks, in which names nest as `nests` says.
 * Anything else, and an object that needs no change, is returned as it is.
 */
export function readFields(input: unknown, nests: Nests, memo: Memo | undefined): unknown {
  if (isTidy(input)) return input;
  const tag = tagOf(input);
  const flat =
    tag === 'URLSearchParams' || tag === 'FormData'
      ? sharedCopy(memo, input, 'entries', () => fromEntries(input as Iterable<[string, unknown]>))
      : input;
  if (!isDictionary(flat) || (flat !== input && isTidy(flat))) return flat;
  const entries = Object.entries(flat);
  const groups = new Map<string, Group>();
  let moved = '';
  entries.forEach(([name, value], index) => {
    const [head, rest] = splitName(name) ?? [];
    if (head === undefined || (Object.hasOwn(flat, head) && !isBlank(flat[head]))) return;
    if (!nests(name, head, rest!, value)) return;
    if (!groups.get(head)?.push([index, rest!])) groups.set(head, [[index, rest!]]);
    moved += ` ${index}`;
  });
  if (!moved && !entries.some(([, value]) => isBlank(value))) return flat;
  return sharedCopy(memo, flat, `fields${moved}`, () => regroup(flat, entries, groups, memo));
}

/** Reads the fields of `tags[]` or `items[0].name` as a list, in the order of their indexes. A blank is left out, unless it `holds` its place. */
export function readItems(
  input: Bag,
  memo: Memo | undefined,
  holds: (index: number, last: boolean) => boolean,
): unknown[] | undefined {
  const fields = readFields(input, () => true, memo) as Bag;
  const keys = Object.keys(fields);
  if (keys.length === 0 || !keys.every((key) => /^0*\d{0,9}$/.test(key))) return undefined;
  // An item without an index comes last.
  const place = (key: string): number => (key ? Number(key) : Infinity);
  const end = keys.reduce((most, key) => Math.max(most, place(key)), 0);
  const held = [...(blanks.get(fields)?.keys() ?? [])].filter((key) =>
    holds(place(key!), place(key!) > end),
  ) as string[];
  const items = [...keys, ...held]
    .sort((a, b) => place(a) - place(b))
    .flatMap((key) => (key ? [fields[key]] : fields[key]));
  if (held.length) blanks.set(items, new Map([[undefined, '']]));
  return items;
}
