import { patternFormat, type Check, type MessageOption } from '@kit/core/internal';
import { asCheck } from '../as-check.js';

/** One or more emoji by the grammar of Unicode's UTS #51, and nothing else. A digit is one only as a keycap. */
export function emoji(message?: MessageOption): Check<string> {
  const tags = '[\\u{E0020}-\\u{E007E}]{1,30}\\u{E007F}';
  const picture = `(?=\\p{Emoji})\\p{Extended_Pictographic}(?:\\p{Emoji_Modifier}|\\uFE0F|${tags})?`;
  const one = `\\p{Regional_Indicator}{2}|[\\d#*]\\uFE0F?\\u20E3|${picture}(?:\\u200D${picture}){0,9}`;
  const next = new RegExp(one, 'uy');
  // One at a time, since a repeated group would exhaust the stack on a long text.
  const test = (text: string): boolean => {
    next.lastIndex = 0;
    while (next.test(text)) if (next.lastIndex === text.length) return true;
    return false;
  };
  const step = patternFormat<'emoji'>('emoji', 'emoji', new RegExp(`^(?:${one})+$`, 'u'), message, test);
  return asCheck(step, { emoji }, message);
}
