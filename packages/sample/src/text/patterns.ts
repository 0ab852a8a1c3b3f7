import fc from 'fast-check';
import { draw } from '../search/draw.js';

// `fc.stringMatching` lacks look-arounds, back-references and some flags, and never ends for a negated class that
// leaves out all of ASCII. So a pattern is first rewritten with nothing but literals, groups and quantifiers.

/** A class, an escape, the start of a group, a quantifier, or one character. */
const TOKEN =
  /\[(?:\\.|[^\\\]])*\]|\\(?:[Ppu]\{[^}]*\}|k<[^>]*>|u[\dA-Fa-f]{4}|x[\dA-Fa-f]{2}|c[A-Za-z]|[1-9]\d*|.)|\((?:\?(?:[:=!]|<[=!]|<[^>]*>))?|(?:[*+?]|\{\d+(?:,\d*)?\})\??|./gsuy;

const ASCII = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));

/** No text. fast-check cannot read an empty group. */
const NOTHING = '(?:a{0})';

function literal(text: string): string {
  if (!text) return NOTHING;
  return `(?:${text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')})`;
}

/** Some of the characters that a class or an escape takes: printable ASCII, if it takes any. */
function charactersOf(token: string, flags: string, plain: boolean): string[] {
  const atom = new RegExp(`^${token}$`, flags);
  const found = ASCII.filter((character) => atom.test(character));
  const alphanumeric = found.filter((character) => /[\da-z]/i.test(character));
  // "Anything but" is more plausible without punctuation.
  if (found.length) return plain && found.length > 80 ? alphanumeric : found;
  for (let code = 0xa1; code < 0x2_0000 + 0xa1 && found.length < 30; code++) {
    const character = String.fromCodePoint(code % 0x2_0000);
    if ((code < 0xd8_00 || code > 0xdf_ff) && atom.test(character)) found.push(character);
  }
  return found;
}

interface Group {
  readonly opening: string;
  /** Its number and its name, if it captures. */
  readonly names: readonly string[];
  source: string;
}

/** What a look-ahead asks for is left to chance, or with `eager` written out in its place. */
function rewrite({ source, flags }: RegExp, eager: boolean, seed: number): string {
  const atomFlags = flags.replace(/[^suv]/g, '');
  const open: Group[] = [{ opening: '', names: [], source: '' }];
  const captured = new Map<string, string>();
  let count = 0;
  const close = ({ opening, names, source: inner }: Group): string => {
    if (/^\(\?<?[=!]/.test(opening)) return eager && opening.endsWith('=') ? `(?:${inner}${NOTHING})` : NOTHING;
    if (!names.some((name) => source.includes(`\\${name}`))) return inner ? `(?:${inner})` : NOTHING;
    // A group that is referred to is one text throughout.
    const texts = fc.stringMatching(new RegExp(`^(?:${inner})$`, 'u'));
    const fixed = literal(draw(texts, seed));
    for (const name of names) captured.set(`\\${name}`, fixed);
    return fixed;
  };
  const piece = (token: string): string => {
    if (/^(?:[$^]|\\[Bb])$/.test(token)) return NOTHING;
    if (/^(?:[*+?|]|\{\d)/.test(token)) return token.length > 1 ? token.replace(/\?$/, '') : token;
    if (/^\\(?:[1-9]|k<)/.test(token)) return captured.get(token) ?? NOTHING;
    const characters = /^[.[\\]/.test(token) ? charactersOf(token, atomFlags, !eager) : [token];
    return `(?:${characters.map(literal).join('|')})`;
  };
  // The `.*` with which a look-ahead skips ahead need not be written out.
  for (const [token] of source.replaceAll('(?=.*?', '(?=').replaceAll('(?=.*', '(?=').matchAll(TOKEN)) {
    if (token.startsWith('(')) {
      const named = /^\(\?(<[^=!][^>]*>)$/.exec(token)?.[1];
      const names = token === '(' || named ? [String(++count), ...(named ? [`k${named}`] : [])] : [];
      open.push({ opening: token, names, source: '' });
    } else {
      const written = token === ')' ? close(open.pop()!) : piece(token);
      open.at(-1)!.source += written;
    }
  }
  return open[0]!.source;
}

/** Ways to make texts that mostly match a pattern, and may have at least `min` characters. */
export function matching(pattern: RegExp, min: number): fc.Arbitrary<string>[] {
  const texts = (eager: boolean, seed = 0): fc.Arbitrary<string> =>
    fc.stringMatching(new RegExp(`^(?:${rewrite(pattern, eager, seed)})$`, 'u'), {
      size: min > 20 && eager ? 'medium' : 'small',
    });
  const refers = /\\(?:[1-9]|k<)/.test(pattern.source);
  try {
    return [
      refers ? fc.oneof(...[0, 1, 2, 3, 4, 5, 6, 7].map((seed) => texts(false, seed))) : texts(false),
      texts(true),
    ];
  } catch {
    // Other text is tried, and if none matches, the error names the pattern.
    return [];
  }
}
