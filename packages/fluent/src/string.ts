import * as core from '@kit/core/internal';
import type {
  HttpUrlOptions,
  EmailOptions,
  Message,
  MessageOption,
  TemplateOf,
  TemplatePart,
  TimeOptions,
  UrlOptions,
  UuidOptions,
} from '@kit/core/internal';
import { BooleanChain } from './boolean.js';
import { Chain, checked, piped } from './chain.js';
import { DateChain } from './date.js';
import { NumberChain } from './number.js';

/** A chain for strings. Once it is `Converted`, a check on the output says nothing about the input's type. */
export class StringChain<
  Output extends string = string,
  Input = Output,
  Converted extends boolean = false,
> extends Chain<Output, Input> {
  /** At least this many code points. */
  min(count: number, message?: MessageOption): this {
    return checked(this, core.minLength(count, message));
  }

  /** At most this many code points. */
  max(count: number, message?: MessageOption): this {
    return checked(this, core.maxLength(count, message));
  }

  /** Exactly this many code points. */
  length(count: number, message?: MessageOption): this {
    return this.min(count, message).max(count, message);
  }

  /** Not the empty string. */
  nonEmpty(message?: MessageOption): this {
    return this.min(1, message);
  }

  /** Matches the pattern. The `g` and `y` flags keep no state. */
  regex(pattern: RegExp, message?: MessageOption): this {
    return checked(this, core.pattern(pattern, message));
  }

  /** Includes the text. */
  includes(text: string, message?: MessageOption): this {
    return checked(this, core.includes(text, message));
  }

  /** Starts with the text. */
  startsWith(text: string, message?: MessageOption): this {
    return checked(this, core.startsWith(text, message));
  }

  /** Ends with the text. */
  endsWith(text: string, message?: MessageOption): this {
    return checked(this, core.endsWith(text, message));
  }

  /** One of these, which narrows the type. */
  oneOf<const T extends Output>(
    values: readonly T[],
    message?: MessageOption,
  ): StringChain<T, Converted extends true ? Input : T, Converted> {
    return checked(this, new core.EnumNode(values, message)) as never;
  }

  /** None of these. */
  notOneOf(values: readonly string[], message?: MessageOption): this {
    return checked(this, core.notOneOf(values, message));
  }

  /** Has no upper-case letter. */
  lowercase(message?: MessageOption): this {
    return checked(this, core.lowercase(message));
  }

  /** Has no lower-case letter. */
  uppercase(message?: MessageOption): this {
    return checked(this, core.uppercase(message));
  }

  /** Has both an upper-case and a lower-case letter. */
  mixedCase(message?: MessageOption): this {
    return checked(this, core.mixedCase(message));
  }

  /** One or more of 0-9, and nothing else. */
  digits(message?: MessageOption): this {
    return checked(this, core.digits(message));
  }

  /** One or more of A-Z and a-z, and nothing else. */
  letters(message?: MessageOption): this {
    return checked(this, core.letters(message));
  }

  /** One or more of A-Z, a-z and 0-9, and nothing else. */
  alphanumeric(message?: MessageOption): this {
    return checked(this, core.alphanumeric(message));
  }

  /** An email address. Options allow international and dotless domains. */
  email(options?: Message | EmailOptions, message?: MessageOption): this {
    return checked(this, core.email(options, message));
  }

  /** An absolute URL. `protocols` limits the scheme. */
  url(options?: Message | UrlOptions, message?: MessageOption): this {
    return checked(this, core.url(options, message));
  }

  /** An http or https URL with a real domain name. `{ scheme: 'optional' }` also takes `example.com/a`. */
  httpUrl(options?: Message | HttpUrlOptions, message?: MessageOption): this {
    return checked(this, core.httpUrl(options, message));
  }

  /** A URI with a scheme, by RFC 3986. */
  uri(message?: MessageOption): this {
    return checked(this, core.uri(message));
  }

  /** A host name, by RFC 1123. */
  hostname(message?: MessageOption): this {
    return checked(this, core.hostname(message));
  }

  /** A UUID, of any version unless one is named. */
  uuid(options?: Message | UuidOptions, message?: MessageOption): this {
    return checked(this, core.uuid(options, message));
  }

  /** A ULID. */
  ulid(message?: MessageOption): this {
    return checked(this, core.ulid(message));
  }

  /** A CUID. */
  cuid(message?: MessageOption): this {
    return checked(this, core.cuid(message));
  }

  /** A CUID2. */
  cuid2(message?: MessageOption): this {
    return checked(this, core.cuid2(message));
  }

  /** A Nano ID of the usual 21 characters. */
  nanoid(message?: MessageOption): this {
    return checked(this, core.nanoid(message));
  }

  /** Has the form of a JSON Web Token. The signature is not verified. */
  jwt(message?: MessageOption): this {
    return checked(this, core.jwt(message));
  }

  /** Padded base64. */
  base64(message?: MessageOption): this {
    return checked(this, core.base64(message));
  }

  /** One or more hexadecimal digits. */
  hex(message?: MessageOption): this {
    return checked(this, core.hex(message));
  }

  /** `#` and 3, 4, 6 or 8 hexadecimal digits. */
  hexColor(message?: MessageOption): this {
    return checked(this, core.hexColor(message));
  }

  /** An IPv4 or IPv6 address. */
  ip(message?: MessageOption): this {
    return checked(this, core.ip(message));
  }

  /** An IPv4 address. */
  ipv4(message?: MessageOption): this {
    return checked(this, core.ipv4(message));
  }

  /** An IPv6 address. */
  ipv6(message?: MessageOption): this {
    return checked(this, core.ipv6(message));
  }

  /** An IPv4 or IPv6 range, such as `10.0.0.0/8`. */
  cidr(message?: MessageOption): this {
    return checked(this, core.cidr(message));
  }

  /** A MAC address, with colons or hyphens. */
  mac(message?: MessageOption): this {
    return checked(this, core.mac(message));
  }

  /** A card number that passes the Luhn check. */
  creditCard(message?: MessageOption): this {
    return checked(this, core.creditCard(message));
  }

  /** An international phone number, such as `+14155550100`. */
  e164(message?: MessageOption): this {
    return checked(this, core.e164(message));
  }

  /** A day of the calendar, such as `2030-01-31`. */
  isoDate(message?: MessageOption): this {
    return checked(this, core.isoDate(message));
  }

  /** A time, such as `09:30` or `09:30:00Z`. */
  isoTime(options?: Message | TimeOptions, message?: MessageOption): this {
    return checked(this, core.isoTime(options, message));
  }

  /** A date and time, by default with `Z` or an offset. */
  isoDateTime(options?: Message | TimeOptions, message?: MessageOption): this {
    return checked(this, core.isoDateTime(options, message));
  }

  /** A duration, such as `P1DT12H`. */
  isoDuration(message?: MessageOption): this {
    return checked(this, core.isoDuration(message));
  }

  /** Removes white space at both ends. */
  trim(): StringChain<string, Input, true> {
    return new StringChain(piped(this, core.trim()));
  }

  /** Converts to lower case. */
  toLowerCase(): StringChain<string, Input, true> {
    return new StringChain(piped(this, core.toLowerCase()));
  }

  /** Converts to upper case. */
  toUpperCase(): StringChain<string, Input, true> {
    return new StringChain(piped(this, core.toUpperCase()));
  }

  /** Reads a whole number. */
  toInt(message?: MessageOption): NumberChain<number, Input> {
    return new NumberChain(piped(this, core.toInt(message)));
  }

  /** Reads a decimal number, unless digits would be lost. */
  toNumber(message?: MessageOption): NumberChain<number, Input> {
    return new NumberChain(piped(this, core.toNumber(message)));
  }

  /** Reads `true`, `1`, `yes` or `on`, and their opposites. */
  toBoolean(message?: MessageOption): BooleanChain<Input> {
    return new BooleanChain(piped(this, core.toBoolean(message)));
  }

  /** Reads an ISO date, or date and time. Without an offset it is UTC. */
  toDate(message?: MessageOption): DateChain<Input> {
    return new DateChain(piped(this, core.toDate(message)));
  }

  /** Parses JSON. Follow it with `pipe` to validate the result. */
  fromJson(message?: MessageOption): Chain<unknown, Input> {
    return new Chain(piped(this, core.fromJson(message)));
  }

  /** Encodes the text as UTF-8, then as base64. */
  encodeBase64(message?: MessageOption): StringChain<string, Input, true> {
    return new StringChain(piped(this, core.encodeBase64(message)));
  }

  /** Decodes base64 that holds UTF-8 text. */
  decodeBase64(message?: MessageOption): StringChain<string, Input, true> {
    return new StringChain(piped(this, core.decodeBase64(message)));
  }
}

/** A string. The message is for a value that is missing or is not a string. */
export function string(message?: MessageOption): StringChain {
  return new StringChain(new core.TypeNode(core.STRING, message));
}

/** A string made of these parts, with their template literal type: `[k.number(), 'px']` takes `'1.5px'`. */
export function templateLiteral<const Parts extends readonly TemplatePart[]>(
  parts: Parts,
  message?: MessageOption,
): StringChain<TemplateOf<Parts>> {
  return new StringChain(core.templateLiteral(parts, message));
}
