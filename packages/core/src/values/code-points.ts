/** The length of a text in code points. A lone surrogate counts as one. */
export function codePoints(text: string): number {
  let count = 0;
  for (let index = 0; index < text.length; count++) index += text.codePointAt(index)! > 0xffff ? 2 : 1;
  return count;
}

/** Whether a text has at most this many code points. One that is far too long is not counted. */
export function fitsIn(text: string, max: number): boolean {
  return text.length <= 2 * max && codePoints(text) <= max;
}
