import { sourceOf, startsOf, waysOf, type Grammar } from './grammar.js';

/** One part of a template. `test` is there if the grammar alone does not decide. */
export interface Slot {
  readonly grammar: Grammar;
  readonly test: ((text: string) => boolean) | undefined;
}

/** A regular expression is several times quicker, and is used while it cannot try more ways than this. */
const MOST_WAYS = 1_000_000;

/** How many characters the search for a split that passes all checks may read, for each one and besides. */
const WORK_PER_CHARACTER = 32;
const LEAST_WORK = 1_000_000;

/** The longest text on which a regular expression for the grammar stays within `MOST_WAYS`. */
function longestQuick(grammar: Grammar): number {
  let length = 2 ** 20;
  while (length >= 1 && waysOf(grammar, length) > MOST_WAYS) length /= 2;
  return length < 1 ? -1 : length;
}

/** For each slot and for the end, the places from which the grammars of the remaining slots match the rest. */
function placesOf(slots: readonly Slot[], text: string): Uint8Array[] {
  const places = [new Uint8Array(text.length + 1).fill(1, text.length) as Uint8Array];
  for (const { grammar } of [...slots].reverse()) places.unshift(startsOf(grammar, text, places[0]!));
  return places;
}

/** Whether some split of the text passes every slot's test. It gives up, and says no, once its work is spent. */
function search(slots: readonly Slot[], tests: readonly ((text: string) => boolean)[], text: string): boolean {
  const places = placesOf(slots, text);
  let work = LEAST_WORK + WORK_PER_CHARACTER * text.length;
  const from = (index: number, start: number): boolean => {
    if (index === slots.length) return true;
    const { grammar } = slots[index]!;
    const ends = places[index + 1]!;
    const last = typeof grammar === 'string' ? start + grammar.length : text.length;
    for (let end = typeof grammar === 'string' ? last : start; end <= last && work-- > 0; end++) {
      if (!ends[end]) continue;
      work -= end - start;
      if (!tests[index]!(text.slice(start, end))) continue;
      if (from(index + 1, end)) return true;
      ends[end] = 0;
    }
    return false;
  };
  return places[0]![0] === 1 && from(0, 0);
}

/** Whether a text is the slots one after the other, in time linear in its length. */
export function matcherOf(slots: readonly Slot[]): (text: string) => boolean {
  const grammar = { sequence: slots.map((slot) => slot.grammar) };
  const longest = longestQuick(grammar);
  if (slots.every(({ test }) => !test)) {
    const pattern = new RegExp(`^${sourceOf(grammar)}$`);
    return (text) => (text.length <= longest ? pattern.test(text) : placesOf(slots, text)[0]![0] === 1);
  }
  const pattern = new RegExp(`^${slots.map((slot) => `(${sourceOf(slot.grammar)})`).join('')}$`);
  const tests = slots.map((slot) => slot.test ?? matcherOf([slot]));
  return (text) => {
    if (text.length <= longest) {
      const split = pattern.exec(text);
      if (!split) return false;
      if (slots.every(({ test }, index) => !test || test(split[index + 1]!))) return true;
    }
    return search(slots, tests, text);
  };
}
