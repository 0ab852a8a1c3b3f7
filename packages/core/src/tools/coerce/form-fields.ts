import { isDictionary, writeProperty, type Bag } from '../../values/properties.js';

/** Objects that came from a form, where an unticked box or an empty list sends nothing. */
const forms = /* @__PURE__ */ new WeakSet<object>();

export function isFromForm(value: unknown): boolean {
  return forms.has(value as object);
}

/** A new object, which counts as a form's if `fromForm`. */
export function emptyFields(fromForm: boolean): Bag {
  const fields: Bag = {};
  if (fromForm) forms.add(fields);
  return fields;
}

function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** An empty text, or the nameless empty file that an untouched file input sends. */
function isBlank(value: unknown): boolean {
  return (
    value === '' ||
    (typeof value === 'object' && tagOf(value) === 'File' && !(value as File).name && !(value as File).size)
  );
}

function fromEntries(entries: Iterable<[string, unknown]>): Bag {
  const lists = new Map<string, unknown[]>();
  for (const [key, value] of entries) {
    if (!isBlank(value) && !lists.get(key)?.push(value)) lists.set(key, [value]);
  }
  const fields = emptyFields(true);
  for (const [key, values] of lists) writeProperty(fields, key, values.length > 1 ? values : values[0]);
  return fields;
}

/** Splits `a.b[c]` into `a` and `b[c]`, and `a[b].c` into `a` and `b.c`. */
function splitName(name: string): [head: string, rest: string] | undefined {
  const cut = name.search(/[.[]/);
  if (cut < 1) return undefined;
  const rest = name.slice(cut + 1);
  return [name.slice(0, cut), name[cut] === '.' ? rest : rest.replace(']', '')];
}

/**
 * Reads `URLSearchParams`, `FormData` or an object as an object without blanks. A name such as `address.city`
 * moves under `address` if `nests` says so. Anything else, and an object that needs no change, is returned as it is.
 */
export function readFields(input: unknown, nests: (name: string, head: string) => boolean): unknown {
  const flat = ['URLSearchParams', 'FormData'].includes(tagOf(input))
    ? fromEntries(input as Iterable<[string, unknown]>)
    : input;
  if (!isDictionary(flat)) return input;
  const fields = emptyFields(isFromForm(flat));
  let changed = false;
  for (const [name, value] of Object.entries(flat)) {
    const [head, rest] = splitName(name) ?? [];
    const nested = head !== undefined && !Object.hasOwn(flat, head) && nests(name, head);
    changed ||= nested || isBlank(value);
    if (isBlank(value)) continue;
    if (!nested) writeProperty(fields, name, value);
    else {
      if (!Object.hasOwn(fields, head)) writeProperty(fields, head, emptyFields(isFromForm(flat)));
      writeProperty(fields[head] as Bag, rest!, value);
    }
  }
  return changed ? fields : flat;
}

/** Reads the fields of `tags[]` or `items[0].name` as a list, in the order of their indexes. */
export function readItems(input: Bag): unknown[] | undefined {
  const fields = readFields(input, () => true) as Bag;
  const keys = Object.keys(fields);
  if (keys.length === 0 || !keys.every((key) => /^\d{0,9}$/.test(key))) return undefined;
  return keys.flatMap((key) => (key ? [fields[key]] : fields[key]));
}
