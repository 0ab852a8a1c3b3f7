import { strictPattern } from '../read/strict-pattern.js';

/** A text as a pattern that matches it. */
export function escapeText(text: string): string {
  return text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&');
}

/** A regular expression as a pattern, which has no flags and is read as if with `u`. Nothing if none means the same. */
export function patternOf({ source, flags }: RegExp): string | undefined {
  // Without `u`, each of these is a letter and a brace.
  if (/[^dsu]/.test(flags) || (!flags.includes('u') && /\\[pPu]\{/.test(source))) return undefined;
  return strictPattern(source, flags.includes('s'))?.source;
}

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
