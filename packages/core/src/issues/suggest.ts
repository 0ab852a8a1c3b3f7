import { printValue } from '../values/print-value.js';

/** Edits between two texts, a swap of neighbours counting as one. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        previous[j]! + 1,
        row[j - 1]! + 1,
        swapped ? older[j - 2]! + 1 : previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1),
      );
    }
    older = previous;
    previous = row;
  }
  return previous[b.length]!;
}

/** The choice that the input is a near miss of, if there is one. Case is free. */
export function suggest(input: unknown, choices: Iterable<unknown>): string | undefined {
  if (typeof input !== 'string' || input.length > 64) return undefined;
  const typed = input.toLowerCase();
  let best: string | undefined;
  let allowed = typed.length > 5 ? 2 : typed.length > 2 ? 1 : 0;
  for (const choice of choices) {
    if (typeof choice !== 'string' || Math.abs(choice.length - typed.length) > allowed) continue;
    const edits = distance(typed, choice.toLowerCase());
    if (edits <= allowed) {
      best = choice;
      allowed = edits - 1;
    }
  }
  return best;
}

/** The end of a message that makes a suggestion. */
export function didYouMean(suggestion: string): string {
  return `. Did you mean ${printValue(suggestion)}?`;
}
