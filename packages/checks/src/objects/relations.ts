import {
  demand,
  isInherited,
  problem,
  readProperty,
  RelationNode,
  sameContent,
  type Bag,
  type Check,
  type MessageOption,
  type Problem,
  type Step,
} from '@kit/core/internal';
import { asCheck } from '../as-check.js';

/** A key of the object that a check is put on. Where no schema says which object, it is any text. */
export type KeyIn<T> = T extends unknown ? ([keyof T] extends [never] ? string : keyof T & string) : never;

const ABSENT = { expected: 'a value', received: 'undefined' } as const;

/** Reads any of these keys. Unless one is a name that every object inherits, that takes one look-up instead of three. */
function readerOf(keys: readonly string[]): (object: Bag, key: string) => unknown {
  return keys.some(isInherited) ? readProperty : (object, key): unknown => object[key];
}

/** A copy that a later change of the caller's list cannot reach. */
function keyList(name: string, keys: readonly string[], fewest: number): readonly string[] {
  const list: unknown[] = Array.isArray(keys) ? [...(keys as unknown[])] : [];
  demand(
    list.length >= fewest && list.every((key) => typeof key === 'string') && new Set(list).size === list.length,
    `${name} takes ${fewest} or more different keys`,
  );
  return Object.freeze(list);
}

function quoted(keys: readonly string[]): string {
  return keys.map((key) => JSON.stringify(key)).join(', ');
}

const AMOUNTS = {
  atLeastOneOf: ['at least', 1, Infinity],
  atMostOneOf: ['at most', 0, 1],
  exactlyOneOf: ['exactly', 1, 1],
} as const;

function counting(name: keyof typeof AMOUNTS, keys: readonly string[], message: MessageOption | undefined): Step {
  const [amount, min, max] = AMOUNTS[name];
  const expected = `${amount} one of ${quoted(keys)}`;
  const none = problem('required', `Expected ${expected}`, { ...ABSENT, keys }, message);
  const several = problem('invalid_value', `Expected ${expected}`, { keys }, message);
  // V8 loops over a frozen list more slowly.
  const list = [...keys];
  const read = readerOf(keys);
  const holds = (object: Bag): boolean => {
    let count = 0;
    for (const key of list) if (read(object, key) !== undefined) count++;
    return count >= min && count <= max;
  };
  const faultsOf = (object: Bag): [Problem, readonly string[]] => {
    const given = keys.filter((key) => read(object, key) !== undefined);
    return given.length ? [several, given] : [none, keys];
  };
  return new RelationNode(
    { name, code: min ? 'required' : 'invalid_value', params: { keys }, expected },
    keys,
    holds,
    faultsOf,
  );
}

/** One or more of these keys must have a value other than `undefined`. If none has, each gets an issue. */
export function atLeastOneOf<T extends object = object>(
  keys: readonly NoInfer<KeyIn<T>>[],
  message?: MessageOption,
): Check<T> {
  const list = keyList('atLeastOneOf', keys, 1);
  return asCheck(counting('atLeastOneOf', list, message), { atLeastOneOf }, list, message);
}

/** No two of these keys may have a value other than `undefined`. If several have, each of those gets an issue. */
export function atMostOneOf<T extends object = object>(
  keys: readonly NoInfer<KeyIn<T>>[],
  message?: MessageOption,
): Check<T> {
  const list = keyList('atMostOneOf', keys, 2);
  return asCheck(counting('atMostOneOf', list, message), { atMostOneOf }, list, message);
}

/** Both `atLeastOneOf` and `atMostOneOf`. */
export function exactlyOneOf<T extends object = object>(
  keys: readonly NoInfer<KeyIn<T>>[],
  message?: MessageOption,
): Check<T> {
  const list = keyList('exactlyOneOf', keys, 1);
  return asCheck(counting('exactlyOneOf', list, message), { exactlyOneOf }, list, message);
}

/** If `key` has a value other than `undefined`, so must each of `keys`. Each that has none gets an issue. */
export function requires<T extends object = object>(
  key: NoInfer<KeyIn<T>>,
  keys: readonly NoInfer<KeyIn<T>>[],
  message?: MessageOption,
): Check<T> {
  const needed = keyList('requires', keys, 1);
  const all = keyList('requires', [key, ...needed], 2);
  const because: string = key;
  const read = readerOf(all);
  const list = [...needed];
  const missing = problem('required', `Required when ${quoted([key])} is given`, { ...ABSENT, because }, message);
  const step = new RelationNode(
    {
      name: 'requires',
      code: 'required',
      params: { key, keys: needed },
      expected: `${quoted(needed)} whenever ${quoted([key])} is given`,
    },
    all,
    (object) => read(object, key) === undefined || list.every((each) => read(object, each) !== undefined),
    (object) => [missing, list.filter((each) => read(object, each) === undefined)],
  );
  return asCheck(step, { requires }, because, needed, message);
}

/** `key` must have the same content as `other`, as a password that is typed twice. The issue is at `key`. */
export function sameAs<T extends object = object>(
  key: NoInfer<KeyIn<T>>,
  other: NoInfer<KeyIn<T>>,
  message?: MessageOption,
): Check<T> {
  const both = keyList('sameAs', [key, other], 2);
  const read = readerOf(both);
  const differs = problem('invalid_value', `Expected the same value as ${quoted([other])}`, { sameAs: other }, message);
  const step = new RelationNode(
    {
      name: 'sameAs',
      code: 'invalid_value',
      params: { key, other },
      expected: `${quoted([key])} the same as ${quoted([other])}`,
    },
    both,
    (object) => sameContent(read(object, key), read(object, other)),
    () => [differs, [key]],
  );
  return asCheck(step, { sameAs }, key as string, other as string, message);
}
