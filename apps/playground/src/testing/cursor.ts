import { inspect } from '@kit/core';
import { complete } from '../assist/complete.js';
import { hover } from '../assist/hover.js';

/** Completion and hover at the `‸` of a text. */
export function at(schema, format, marked: string) {
  const offset = marked.indexOf('‸');
  const text = marked.replace('‸', '');
  const { start, end, suggestions = [] } = complete(inspect(schema), text, format, offset) ?? {};
  return {
    suggestions,
    labels: suggestions.map(({ label }) => label),
    hover: hover(inspect(schema), text, format, offset),
    /** The text after a suggestion is taken, with `‸` at the cursor. */
    accept(label: string) {
      const { before, after } = suggestions.find((suggestion) => suggestion.label === label)!;
      return `${text.slice(0, start)}${before}‸${after}${text.slice(end)}`;
    },
  };
}
