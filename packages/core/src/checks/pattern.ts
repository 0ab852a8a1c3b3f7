import { demand } from '../issues/errors.js';
import type { MessageOption } from '../issues/issue.js';
import { CheckNode } from '../kinds/leaves/check.js';
import type { Step } from '../kinds/wrappers/checked.js';
import { inlineMatches, matches } from './matches.js';

/** Tests with a copy that keeps no position: `g` is dropped, and `y` becomes an anchor at the start. */
export function pattern(given: RegExp, message?: MessageOption): Step {
  demand(typeof (given as Partial<RegExp> | undefined)?.source === 'string', 'Expected a regular expression');
  const own = new RegExp(given.sticky ? `(?<![^])(?:${given.source})` : given.source, given.flags.replace(/[gy]/g, ''));
  const text = String(given);
  return new CheckNode<string>(
    {
      rule: 'pattern',
      code: 'invalid_format',
      params: { format: 'pattern', pattern: text },
      expected: `text that matches ${text}`,
      label: text,
      pattern: own,
      test: (value) => matches(own, value),
      inline: (value) => inlineMatches(own, value),
    },
    message,
  );
}
