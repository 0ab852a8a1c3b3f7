import * as core from '@kit/core/internal';
import type {
  EmailOptions,
  HttpUrlOptions,
  Message,
  MessageOption,
  TimeOptions,
  UrlOptions,
  UuidOptions,
} from '@kit/core/internal';
import { spell, type CheckRule } from './list-item.js';
import { ability } from './subject.js';

function text(step: core.Step): CheckRule<string> {
  return spell({ node: (subject) => ability(subject, 'text')(step) });
}

/** Matches the pattern. The `g` and `y` flags keep no state. */
export function pattern(regex: RegExp, message?: MessageOption): CheckRule<string> {
  return text(core.pattern(regex, message));
}

/** Includes the text. */
export function includes(part: string, message?: MessageOption): CheckRule<string> {
  return text(core.includes(part, message));
}

/** Starts with the text. */
export function startsWith(part: string, message?: MessageOption): CheckRule<string> {
  return text(core.startsWith(part, message));
}

/** Ends with the text. */
export function endsWith(part: string, message?: MessageOption): CheckRule<string> {
  return text(core.endsWith(part, message));
}

/** Has no upper-case letter. */
export function lowercase(message?: MessageOption): CheckRule<string> {
  return text(core.lowercase(message));
}

/** Has no lower-case letter. */
export function uppercase(message?: MessageOption): CheckRule<string> {
  return text(core.uppercase(message));
}

/** Has both an upper-case and a lower-case letter. */
export function mixedCase(message?: MessageOption): CheckRule<string> {
  return text(core.mixedCase(message));
}

/** One or more of 0-9, and nothing else. */
export function digits(message?: MessageOption): CheckRule<string> {
  return text(core.digits(message));
}

/** One or more of A-Z and a-z, and nothing else. */
export function letters(message?: MessageOption): CheckRule<string> {
  return text(core.letters(message));
}

/** One or more of A-Z, a-z and 0-9, and nothing else. */
export function alphanumeric(message?: MessageOption): CheckRule<string> {
  return text(core.alphanumeric(message));
}

/** An email address. Options allow international and dotless domains. */
export function email(options?: Message | EmailOptions, message?: MessageOption): CheckRule<string> {
  return text(core.email(options, message));
}

/** An absolute URL. `protocols` limits the scheme. */
export function url(options?: Message | UrlOptions, message?: MessageOption): CheckRule<string> {
  return text(core.url(options, message));
}

/** An http or https URL with a real domain name. `{ scheme: 'optional' }` also takes `example.com/a`. */
export function httpUrl(options?: Message | HttpUrlOptions, message?: MessageOption): CheckRule<string> {
  return text(core.httpUrl(options, message));
}

/** A URI with a scheme, by RFC 3986. */
export function uri(message?: MessageOption): CheckRule<string> {
  return text(core.uri(message));
}

/** A host name, by RFC 1123. */
export function hostname(message?: MessageOption): CheckRule<string> {
  return text(core.hostname(message));
}

/** A UUID, of any version unless one is named. */
export function uuid(options?: Message | UuidOptions, message?: MessageOption): CheckRule<string> {
  return text(core.uuid(options, message));
}

/** A ULID. */
export function ulid(message?: MessageOption): CheckRule<string> {
  return text(core.ulid(message));
}

/** A CUID. */
export function cuid(message?: MessageOption): CheckRule<string> {
  return text(core.cuid(message));
}

/** A CUID2. */
export function cuid2(message?: MessageOption): CheckRule<string> {
  return text(core.cuid2(message));
}

/** A Nano ID of the usual 21 characters. */
export function nanoid(message?: MessageOption): CheckRule<string> {
  return text(core.nanoid(message));
}

/** Has the form of a JSON Web Token. The signature is not verified. */
export function jwt(message?: MessageOption): CheckRule<string> {
  return text(core.jwt(message));
}

/** Padded base64. */
export function base64(message?: MessageOption): CheckRule<string> {
  return text(core.base64(message));
}

/** One or more hexadecimal digits. */
export function hex(message?: MessageOption): CheckRule<string> {
  return text(core.hex(message));
}

/** `#` and 3, 4, 6 or 8 hexadecimal digits. */
export function hexColor(message?: MessageOption): CheckRule<string> {
  return text(core.hexColor(message));
}

/** An IPv4 or IPv6 address. */
export function ip(message?: MessageOption): CheckRule<string> {
  return text(core.ip(message));
}

/** An IPv4 address. */
export function ipv4(message?: MessageOption): CheckRule<string> {
  return text(core.ipv4(message));
}

/** An IPv6 address. */
export function ipv6(message?: MessageOption): CheckRule<string> {
  return text(core.ipv6(message));
}

/** An IPv4 or IPv6 range, such as `10.0.0.0/8`. */
export function cidr(message?: MessageOption): CheckRule<string> {
  return text(core.cidr(message));
}

/** A MAC address, with colons or hyphens. */
export function mac(message?: MessageOption): CheckRule<string> {
  return text(core.mac(message));
}

/** A card number that passes the Luhn check. */
export function creditCard(message?: MessageOption): CheckRule<string> {
  return text(core.creditCard(message));
}

/** An international phone number, such as `+14155550100`. */
export function e164(message?: MessageOption): CheckRule<string> {
  return text(core.e164(message));
}

/** A day of the calendar, such as `2030-01-31`. */
export function isoDate(message?: MessageOption): CheckRule<string> {
  return text(core.isoDate(message));
}

/** A time, such as `09:30` or `09:30:00Z`. */
export function isoTime(options?: Message | TimeOptions, message?: MessageOption): CheckRule<string> {
  return text(core.isoTime(options, message));
}

/** A date and time, by default with `Z` or an offset. */
export function isoDateTime(options?: Message | TimeOptions, message?: MessageOption): CheckRule<string> {
  return text(core.isoDateTime(options, message));
}

/** A duration, such as `P1DT12H`. */
export function isoDuration(message?: MessageOption): CheckRule<string> {
  return text(core.isoDuration(message));
}
