import { printValue } from '../values/print-value.js';

/** Whether so many edits turn the rest of one text into the rest of the other. A swap of neighbours is one edit. */
function within(edits: number, a: string, b: string, i: number, j: number): boolean {
  for (; i < a.length && j < b.length && a.charCodeAt(i) === b.charCodeAt(j); i++) j++;
  if (i === a.length || j === b.length) return a.length - i + b.length - j <= edits;
  return (
    edits-- > 0 &&
    (within(edits, a, b, i + 1, j + 1) ||
      within(edits, a, b, i + 1, j) ||
      within(edits, a, b, i, j + 1) ||
      (j + 1 < b.length && a[i] === b[j + 1] && a[i + 1] === b[j] && within(edits, a, b, i + 2, j + 2)))
  );
}

/** A bit for each letter in a text, whatever its case. @shortcut */
function letters(text: string): number {
  let bits = 0;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit < 128) bits |= 1 << unit;
  }
  return bits;
}

/** Gives the choice that an input is a near miss of, if there is one, among those that `isFree` holds for. */
export type Suggester = (input: unknown, isFree?: (choice: string) => boolean) => string | undefined;

/** Makes a suggester. Case is free. */
export function suggester(choices: Iterable<unknown>): Suggester {
  const texts = [...choices].filter((choice) => typeof choice === 'string');
  const spelt = texts.map(letters);
  // For each length of input, the indexes of the choices that are about as long.
  const nearby: number[][] = [];
  return (input, isFree) => {
    if (typeof input !== 'string' || input.length > 64) return undefined;
    const { length } = input;
    let allowed = length > 5 ? 2 : length > 2 ? 1 : 0;
    const indexes = (nearby[length] ??= [...texts.keys()].filter(
      (at) => Math.abs(texts[at]!.length - length) <= allowed,
    ));
    const used = indexes.length && letters(input);
    let best: string | undefined;
    for (const index of indexes) {
      /** Each letter that the choice lacks takes an edit. That rules out most choices at a tenth of the cost. @shortcut */
      {
        let lacking = used & ~spelt[index]!;
        for (let edit = 0; edit < allowed; edit++) lacking &= lacking - 1;
        if (lacking) continue;
      }
      const text = texts[index]!;
      let edits = Math.abs(text.length - length);
      while (edits <= allowed && !within(edits, input.toLowerCase(), text.toLowerCase(), 0, 0)) edits++;
      if (edits > allowed || isFree?.(text) === false) continue;
      best = text;
      allowed = edits - 1;
    }
    return best;
  };
}

/** The choice that one input is a near miss of. */
export function suggest(input: unknown, choices: Iterable<unknown>): string | undefined {
  return typeof input === 'string' ? suggester(choices)(input) : undefined;
}

/** The end of a message that makes a suggestion. */
export function didYouMean(suggestion: string): string {
  return `. Did you mean ${printValue(suggestion)}?`;
}
