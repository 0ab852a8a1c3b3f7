import { inspect } from '@kit/core';
import { checkSource } from '@kit/project';
import { parseSource } from '@kit/source';
import { complete } from '../assist/complete.js';
import { edited, fixesAt } from '../assist/fixes.js';
import { hover } from '../assist/hover.js';

/** Completion and hover at the `‸` of a text. */
export function at(schema, format, marked: string) {
  const offset = marked.indexOf('‸');
  const text = marked.replace('‸', '');
  const { start, suggestions = [] } = complete(inspect(schema), text, format, offset) ?? {};
  return {
    suggestions,
    labels: suggestions.map(({ label }) => label),
    hover: hover(inspect(schema), text, format, offset),
    /** The text after a suggestion is taken, with `‸` at the cursor. */
    accept(label: string) {
      const { before, after, end, earlier } = suggestions.find((suggestion) => suggestion.label === label)!;
      return edited(text, [...(earlier ? [earlier] : []), { start, end, text: `${before}‸${after}` }]);
    },
  };
}

/** What `kit check` finds in a text, and each quick fix with the text that it gives. */
export async function checked(schema, format, text: string) {
  const check = async (source) => (await checkSource(source, { format, schemasFor: () => [schema] })).findings;
  const fixes = await fixesAt({ root: inspect(schema), text, format, check }, { start: 0, end: text.length });
  return {
    findings: await check(await parseSource(text, format)),
    fixes: fixes.map((fix) => ({ ...fix, result: edited(text, fix.edits) })),
  };
}
