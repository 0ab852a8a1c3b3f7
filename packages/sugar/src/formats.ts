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
import { Expression } from './expression.js';

function text(step: core.Step, message: MessageOption | undefined): Expression<string> {
  return new Expression(core.standalone([[core.STRING, step]], message));
}

/** A string that matches the pattern. The `g` and `y` flags keep no state. */
export function matches(pattern: RegExp, message?: MessageOption): Expression<string> {
  return text(core.pattern(pattern, message), message);
}

/** A string that starts with the text. */
export function startsWith(part: string, message?: MessageOption): Expression<string> {
  return text(core.startsWith(part, message), message);
}

/** A string that ends with the text. */
export function endsWith(part: string, message?: MessageOption): Expression<string> {
  return text(core.endsWith(part, message), message);
}

/** A string with no upper-case letter. */
export function isLowerCase(message?: MessageOption): Expression<string> {
  return text(core.lowercase(message), message);
}

/** A string with no lower-case letter. */
export function isUpperCase(message?: MessageOption): Expression<string> {
  return text(core.uppercase(message), message);
}

/** A string with both an upper-case and a lower-case letter. */
export function isMixedCase(message?: MessageOption): Expression<string> {
  return text(core.mixedCase(message), message);
}

/** One or more of 0-9, and nothing else. */
export function isDigits(message?: MessageOption): Expression<string> {
  return text(core.digits(message), message);
}

/** One or more of A-Z and a-z, and nothing else. */
export function isLetters(message?: MessageOption): Expression<string> {
  return text(core.letters(message), message);
}

/** One or more of A-Z, a-z and 0-9, and nothing else. */
export function isAlphanumeric(message?: MessageOption): Expression<string> {
  return text(core.alphanumeric(message), message);
}

/** A whole number as text. It stays text: to convert it, see `toInt`. */
export function isIntString(message?: MessageOption): Expression<string> {
  return text(core.intString(message), message);
}

/** A decimal number as text. It stays text: to convert it, see `toNumber`. */
export function isNumString(message?: MessageOption): Expression<string> {
  return text(core.numString(message), message);
}

/** An email address. Options allow international and dotless domains. */
export function isEmail(options?: Message | EmailOptions, message?: MessageOption): Expression<string> {
  return text(core.email(options, message), message ?? options);
}

/** An absolute URL. `protocols` limits the scheme. */
export function isUrl(options?: Message | UrlOptions, message?: MessageOption): Expression<string> {
  return text(core.url(options, message), message ?? options);
}

/** An http or https URL with a real domain name. `{ scheme: 'optional' }` also takes `example.com/a`. */
export function isHttpUrl(options?: Message | HttpUrlOptions, message?: MessageOption): Expression<string> {
  return text(core.httpUrl(options, message), message ?? options);
}

/** A URI with a scheme, by RFC 3986. */
export function isUri(message?: MessageOption): Expression<string> {
  return text(core.uri(message), message);
}

/** A host name, by RFC 1123. */
export function isHostname(message?: MessageOption): Expression<string> {
  return text(core.hostname(message), message);
}

/** A UUID, of any version unless one is named. */
export function isUuid(options?: Message | UuidOptions, message?: MessageOption): Expression<string> {
  return text(core.uuid(options, message), message ?? options);
}

/** A ULID. */
export function isUlid(message?: MessageOption): Expression<string> {
  return text(core.ulid(message), message);
}

/** A CUID. */
export function isCuid(message?: MessageOption): Expression<string> {
  return text(core.cuid(message), message);
}

/** A CUID2. */
export function isCuid2(message?: MessageOption): Expression<string> {
  return text(core.cuid2(message), message);
}

/** A Nano ID of the usual 21 characters. */
export function isNanoid(message?: MessageOption): Expression<string> {
  return text(core.nanoid(message), message);
}

/** Has the form of a JSON Web Token. The signature is not verified. */
export function isJwt(message?: MessageOption): Expression<string> {
  return text(core.jwt(message), message);
}

/** Padded base64. */
export function isBase64(message?: MessageOption): Expression<string> {
  return text(core.base64(message), message);
}

/** One or more hexadecimal digits. */
export function isHex(message?: MessageOption): Expression<string> {
  return text(core.hex(message), message);
}

/** `#` and 3, 4, 6 or 8 hexadecimal digits. */
export function isHexColor(message?: MessageOption): Expression<string> {
  return text(core.hexColor(message), message);
}

/** An IPv4 or IPv6 address. */
export function isIp(message?: MessageOption): Expression<string> {
  return text(core.ip(message), message);
}

/** An IPv4 address. */
export function isIpv4(message?: MessageOption): Expression<string> {
  return text(core.ipv4(message), message);
}

/** An IPv6 address. */
export function isIpv6(message?: MessageOption): Expression<string> {
  return text(core.ipv6(message), message);
}

/** An IPv4 or IPv6 range, such as `10.0.0.0/8`. */
export function isCidr(message?: MessageOption): Expression<string> {
  return text(core.cidr(message), message);
}

/** A MAC address, with colons or hyphens. */
export function isMac(message?: MessageOption): Expression<string> {
  return text(core.mac(message), message);
}

/** A card number that passes the Luhn check. */
export function isCreditCard(message?: MessageOption): Expression<string> {
  return text(core.creditCard(message), message);
}

/** An international phone number, such as `+14155550100`. */
export function isE164(message?: MessageOption): Expression<string> {
  return text(core.e164(message), message);
}

/** A day of the calendar, such as `2030-01-31`. */
export function isIsoDate(message?: MessageOption): Expression<string> {
  return text(core.isoDate(message), message);
}

/** A time, such as `09:30` or `09:30:00Z`. */
export function isIsoTime(options?: Message | TimeOptions, message?: MessageOption): Expression<string> {
  return text(core.isoTime(options, message), message ?? options);
}

/** A date and time, by default with `Z` or an offset. */
export function isIsoDateTime(options?: Message | TimeOptions, message?: MessageOption): Expression<string> {
  return text(core.isoDateTime(options, message), message ?? options);
}

/** A duration, such as `P1DT12H`. */
export function isIsoDuration(message?: MessageOption): Expression<string> {
  return text(core.isoDuration(message), message);
}
