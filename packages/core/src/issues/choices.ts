import { printValue } from '../values/print-value.js';
import { expectation, type Expectation } from './expectation.js';
import type { MessageOption } from './issue.js';
import { problem, type Problem } from './problem.js';
import { didYouMean, suggester } from './suggest.js';

const MOST_LISTED = 10;

/** `a, b or c`, cut short when long. */
export function listAlternatives(texts: readonly string[]): string {
  const listed =
    texts.length > MOST_LISTED
      ? [...texts.slice(0, MOST_LISTED - 1), `${texts.length - MOST_LISTED + 1} others`]
      : texts;
  return listed.length > 1 ? `${listed.slice(0, -1).join(', ')} or ${listed.at(-1)!}` : (listed[0] ?? 'nothing');
}

/** The problem for a value outside a fixed set, with a suggestion for a near miss. */
export function expectChoice(values: readonly unknown[], option?: MessageOption): Expectation {
  const expected = listAlternatives(values.map(printValue));
  const choices = Object.freeze([...values]);
  const plain = expectation(expected, option, 'invalid_value', { choices });
  const suggest = suggester(values);
  const bySuggestion = new Map<string, Problem>();
  return (input) => {
    const suggestion = suggest(input);
    if (suggestion === undefined) return plain(input);
    let found = bySuggestion.get(suggestion);
    if (!found) {
      const params = { expected, received: 'string', choices, suggestion };
      found = problem('invalid_value', `Expected ${expected}${didYouMean(suggestion)}`, params, option);
      bySuggestion.set(suggestion, found);
    }
    return found;
  };
}
