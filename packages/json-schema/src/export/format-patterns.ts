import { escapeText } from './patterns.js';

// Patterns for the formats of Kit that JSON Schema has no name for.

const OCTET = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';
const IPV4 = `(?:${OCTET}\\.){3}${OCTET}`;
const GROUP = '[\\dA-Fa-f]{1,4}';

/** The grammar of RFC 3986. */
function ipv6(): string {
  const last = `(?:${GROUP}:${GROUP}|${IPV4})`;
  const shortened = Array.from({ length: 8 }, (_, before) => {
    const tail = before < 6 ? `(?:${GROUP}:){${5 - before}}${last}` : before === 6 ? GROUP : '';
    return `${before ? `(?:(?:${GROUP}:){0,${before - 1}}${GROUP})?` : ''}::${tail}`;
  });
  return `(?:(?:${GROUP}:){6}${last}|${shortened.join('|')})`;
}

export function cidrPattern(): string {
  return `^(?:${IPV4}/(?:3[0-2]|[12]?\\d)|${ipv6()}/(?:12[0-8]|1[01]\\d|[1-9]?\\d))$`;
}

const LEAP_YEAR = '(?:\\d\\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)';

/** A day of the calendar. */
export const DATE = `(?:\\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|${LEAP_YEAR}-02-29)`;

/** A time whose seconds may be left out, and which may or may not have an offset. */
export function timePattern(offset: unknown): string {
  const zone = offset === 'none' ? '' : '(?:[Zz]|[+-](?:[01]\\d|2[0-3]):[0-5]\\d)?';
  return `(?:[01]\\d|2[0-3]):[0-5]\\d(?::[0-5]\\d(?:\\.\\d+)?)?${zone}`;
}

/** A word in any letter case. */
export function anyCase(word: string): string {
  return escapeText(word).replace(/[a-z]/g, (letter) => `[${letter.toUpperCase()}${letter}]`);
}

/** Text without a colon that is none of these words, in any case. A look-ahead would be shorter, but OpenAI refuses it. */
export function noneOf(words: readonly string[], started = false): string {
  const letters = [...new Set(words.flatMap((word) => word[0] ?? []))];
  const ends = words.includes('');
  const cases = (letter: string): string => letter.toUpperCase() + letter;
  const following = letters.map((letter) => {
    const rests = words.filter((word) => word.startsWith(letter)).map((word) => word.slice(1));
    return `|[${cases(letter)}]${noneOf(rests, true)}`;
  });
  if (!letters.length) return '[^:]+';
  return `(?:[^:${letters.map(cases).join('')}][^:]*${following.join('')})${started && !ends ? '?' : ''}`;
}

export const MIXED_CASE = '^[^\\p{Lu}\\p{Ll}]*(?:\\p{Lu}\\P{Ll}*\\p{Ll}|\\p{Ll}\\P{Lu}*\\p{Lu})';

const SECONDS = '\\d+(?:\\.\\d+)?S';
const CLOCK = `T(?:\\d+H(?:\\d+M)?(?:${SECONDS})?|\\d+M(?:${SECONDS})?|${SECONDS})`;

export const DURATION = `^P(?:\\d+W|(?:\\d+Y(?:\\d+M)?(?:\\d+D)?|\\d+M(?:\\d+D)?|\\d+D)(?:${CLOCK})?|${CLOCK})$`;

/** Wider patterns for the checks of letter case, where there are no Unicode properties. */
export const IN_ASCII: ReadonlyMap<string, string | undefined> = /* @__PURE__ */ new Map([
  ['^\\P{CWL}*$', '^[^A-Z]*$'],
  ['^\\P{CWU}*$', '^[^a-z]*$'],
  [MIXED_CASE, undefined],
]);

export const HTTP = '[Hh][Tt][Tt][Pp][Ss]?://';

const LABEL = '[^\\x00-,./:-@\\[-`{-~。．｡]+';

/** The host and port of an `httpUrl`. It is wider than the check, which also decodes names in other scripts. */
export const DOTTED_HOST = `${LABEL}(?:[.。．｡]${LABEL})+(?::\\d+)?(?:[/?#]|$)`;
