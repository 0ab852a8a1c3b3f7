import type { IntList } from './int-list.js';

/** Unknown to whoever wrote the file, so that its keys cannot be chosen to collide. */
const SEED = Math.floor(Math.random() * 2 ** 32);

function hash(name: string): number {
  let mixed = SEED;
  for (let at = 0; at < name.length; at++) {
    mixed = Math.imul(mixed ^ name.charCodeAt(at), 0x5bd1e995);
    mixed ^= mixed >>> 15;
  }
  return mixed;
}

/**
 * Indexes the keys of one object by name, and gives those of a name in the order of the list. Unlike a `Map` it keeps
 * no names, which for millions of keys would take as much of the heap as the value does.
 */
export function indexKeys(keys: IntList, nameOf: (key: number) => string): (name: string) => number[] {
  const mask = 2 ** (32 - Math.clz32(keys.length)) - 1;
  // Chains of positions in the list, counted from 1 so that 0 ends a chain.
  const first = new Int32Array(mask + 1);
  const next = new Int32Array(keys.length + 1);
  for (let position = keys.length; position > 0; position--) {
    const bucket = hash(nameOf(keys.get(position - 1))) & mask;
    next[position] = first[bucket]!;
    first[bucket] = position;
  }
  return (name) => {
    const found: number[] = [];
    for (let position = first[hash(name) & mask]!; position > 0; position = next[position]!) {
      if (nameOf(keys.get(position - 1)) === name) found.push(keys.get(position - 1));
    }
    return found;
  };
}
