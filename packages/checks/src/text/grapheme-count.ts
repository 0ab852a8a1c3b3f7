/** Each step of a segmenter may copy its whole text, so it gets a window of about this many units at a time. */
const WINDOW = 128;

let segmenter: Intl.Segmenter | undefined;

/** Where there is no segmenter, as on Hermes. It knows marks, emoji and flags, but not conjuncts or Hangul in parts. */
const GRAPHEME =
  /\r\n|(?:[\u{1f1e6}-\u{1f1ff}]{2}|[^])(?:\u200d[\u2190-\u2bff\u{1f000}-\u{1faff}]|[\u{1f3fb}-\u{1f3ff}\u{e0020}-\u{e007f}\u200c-\u200d]|\p{M})*/gu;

/** Whether a text has this many graphemes or more. */
export function hasGraphemes(text: string, wanted: number): boolean {
  if (text.length < wanted) return false;
  // Below the combining marks, only CR and LF join.
  if (!/[\u0300-\uffff\r]/.test(text)) return true;
  if (typeof Intl !== 'object' || !('Segmenter' in Intl)) return text.replace(GRAPHEME, '.').length >= wanted;
  segmenter ??= new Intl.Segmenter('en');
  let [count, start, width] = [0, 0, WINDOW];
  while (count < wanted) {
    // A window must not end in half a character.
    const end = start + width + Number(text.codePointAt(start + width - 1)! > 0xffff);
    let [last, whole] = [0, true];
    for (const { index } of segmenter.segment(text.slice(start, end))) {
      if (index === 0) continue;
      last = index;
      if (++count >= wanted) return true;
      // A window that grew for one long grapheme serves only that one.
      whole = width === WINDOW;
      if (!whole) break;
    }
    if (whole && end >= text.length) return count + 1 >= wanted;
    // The last grapheme may go on, so the next window starts with it.
    start += last;
    width = last ? WINDOW : width * 2;
  }
  return true;
}
