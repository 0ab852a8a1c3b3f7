import { dotPath } from './dot-path.js';

// Keys come from the input, so one may be as long as the input and stand in the path of every issue.

const LONGEST_KEY = 100;
const LONGEST_PATH = 400;
const LONGEST_MESSAGE = 2000;

/** The text, or its start and an ellipsis if it is longer than `max`. */
export function shorten(text: string, max = LONGEST_KEY): string {
  return text.length > max ? `${text.slice(0, max).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

/** Escapes the characters that a terminal would act on. */
function printable(text: string): string {
  /** Nearly all text is printable ASCII, which is several times quicker to see. @shortcut */
  {
    if (!/[^ -~]/.test(text)) return text;
  }
  return text.replace(
    /[\p{Cc}\p{Bidi_C}\u2028\u2029]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A path as `a.b[1]`, with long keys cut and the middle of a long path left out. */
export function shortPath(path: readonly (string | number)[]): string {
  const keys = path.map((key) => (typeof key === 'string' ? shorten(key) : key));
  let room = LONGEST_PATH;
  let kept = 0;
  // Keys are kept from both ends in turn.
  for (; kept < keys.length && room > 0; kept++) room -= String(keys.at(kept % 2 ? ~(kept >> 1) : kept / 2)).length + 2;
  if (kept === keys.length) return dotPath(keys);
  return dotPath(keys.slice(-(kept >> 1)), `${dotPath(keys.slice(0, (kept + 1) >> 1))}[…]`);
}

/** A message that is short enough to show. */
export function shortMessage(message: string): string {
  return shorten(message, LONGEST_MESSAGE);
}

/** An issue as `path: message`, on one line of bounded length that is safe to print. */
export function issueLine({ path, message }: { path: readonly (string | number)[]; message: string }): string {
  return printable((path.length ? `${shortPath(path)}: ` : '') + shortMessage(message));
}
