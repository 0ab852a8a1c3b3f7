import { isHostname } from '@kit/core/internal';
import { decodePunycode, punycodeLength } from './punycode.js';

// IDNA2008 (RFC 5890 to 5893). JavaScript exposes neither bidirectional classes nor joining types, so scripts stand in.

const ASCII = /^[\0-\x7f]*$/;
/** Letters, digits and marks that are stable under case folding, and the exceptions that RFC 5892 allows. */
const ALLOWED =
  /^(?:(?!\p{CWKCF})[\p{Ll}\p{Lu}\p{Lo}\p{Lm}\p{Nd}\p{Mn}\p{Mc}]|[-ßς\u06fd\u06fe\u0f0b\u3007\u00b7\u0375\u05f3\u05f4\u30fb]|\u200c|\u200d)+$/u;
/** The exceptions that it forbids, old Hangul letters, and the blocks of marks for symbols. */
const FORBIDDEN =
  /[\u0640\u07fa\u3031-\u3035\u303b\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff]|[\u302e-\u302f]|[\u20d0-\u20ff]|[\u{1d100}-\u{1d24f}]/u;
const MISPLACED = /^\p{M}|^-|-$|^..--/u;
/** A character that is out of the context in which it is allowed. */
const OUT_OF_CONTEXT = /(?<!l)\u00b7|\u00b7(?!l)|\u0375(?!\p{sc=Greek})|(?<!\p{sc=Hebrew})[\u05f3\u05f4]/u;
const RIGHT_TO_LEFT =
  /(?![\u06f0-\u06f9]|\p{M})[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** Only a mark of combining class 9, a virama, sorts after a mark of class 8 and before one of class 10. */
function isVirama(mark = ''): boolean {
  const moves = (before: string, after: string): boolean =>
    `a${before}${after}`.normalize('NFD') !== `a${before}${after}`;
  return mark.normalize('NFD') === mark && moves(mark, '\u3099') && moves('\u05b0', mark);
}

function joinersFit(label: string): boolean {
  const characters = Array.from(label);
  const joins = (at: number): boolean =>
    /[\p{sc=Arabic}\p{sc=Syriac}\p{sc=Nko}\p{sc=Mongolian}\p{Mn}]/u.test(characters[at] ?? '');
  return characters.every(
    (character, at) =>
      (character !== '\u200c' && character !== '\u200d') ||
      isVirama(characters[at - 1]) ||
      (character === '\u200c' && joins(at - 1) && joins(at + 1)),
  );
}

function isUnicodeLabel(label: string): boolean {
  return (
    ALLOWED.test(label) &&
    ![FORBIDDEN, MISPLACED, OUT_OF_CONTEXT].some((pattern) => pattern.test(label)) &&
    (!label.includes('\u30fb') || /[\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Han}]/u.test(label)) &&
    !(/[\u0660-\u0669]/.test(label) && /[\u06f0-\u06f9]/.test(label)) &&
    joinersFit(label) &&
    label === label.normalize()
  );
}

/** The rule for each label of a name that has text written from right to left. */
function fitsDirection(label: string): boolean {
  const letters = label.match(/\p{L}/gu) ?? [];
  if (/^[\p{N}\p{P}]/u.test(label)) return false;
  if (label.search(RIGHT_TO_LEFT) !== 0) return !RIGHT_TO_LEFT.test(label);
  return (
    letters.every((letter) => RIGHT_TO_LEFT.test(letter)) &&
    !(/[\d\u06f0-\u06f9]/.test(label) && /[\u0660-\u0669]/.test(label))
  );
}

/** A label as people read it, or nothing if it is not valid. */
function readLabel(label: string): string | undefined {
  if (ASCII.test(label) && !/^xn--/i.test(label)) return label;
  const text = ASCII.test(label) ? decodePunycode(label.slice(4).toLowerCase()) : label;
  return text !== undefined && !ASCII.test(text) && isUnicodeLabel(text) ? text : undefined;
}

/** A host name whose labels may be in any script. */
export function isIdnHostname(text: string): boolean {
  if (text.length > 506) return false;
  const labels = text.split(/[.\u3002\uff0e\uff61]/);
  const encoded = labels.map((label) => (ASCII.test(label) ? label : 'a'.repeat(4 + punycodeLength(label))));
  const read = labels.map(readLabel);
  if (!isHostname(encoded.join('.')) || !read.every((label) => label !== undefined)) return false;
  return !RIGHT_TO_LEFT.test(read.join('')) || read.every(fitsDirection);
}

/** A host name in ASCII, whose `xn--` labels must stand for valid ones. */
export function isAsciiHostname(text: string): boolean {
  return isHostname(text) && (!/(?:^|\.)xn--/i.test(text) || isIdnHostname(text));
}
