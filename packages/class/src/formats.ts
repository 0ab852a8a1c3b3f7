import * as core from '@kit/core/internal';
import type {
  EmailOptions,
  HttpUrlOptions,
  MessageOption,
  TimeOptions,
  UrlOptions,
  UuidOptions,
} from '@kit/core/internal';

const FORMATS = {
  email: core.email,
  url: core.url,
  httpUrl: core.httpUrl,
  uri: core.uri,
  hostname: core.hostname,
  uuid: core.uuid,
  ulid: core.ulid,
  cuid: core.cuid,
  cuid2: core.cuid2,
  nanoid: core.nanoid,
  jwt: core.jwt,
  base64: core.base64,
  hex: core.hex,
  hexColor: core.hexColor,
  ip: core.ip,
  ipv4: core.ipv4,
  ipv6: core.ipv6,
  cidr: core.cidr,
  mac: core.mac,
  creditCard: core.creditCard,
  e164: core.e164,
  isoDate: core.isoDate,
  isoTime: core.isoTime,
  isoDateTime: core.isoDateTime,
  isoDuration: core.isoDuration,
  lowercase: core.lowercase,
  uppercase: core.uppercase,
  mixedCase: core.mixedCase,
  digits: core.digits,
  letters: core.letters,
  alphanumeric: core.alphanumeric,
};

const WITH_OPTIONS = ['email', 'url', 'httpUrl', 'uuid', 'isoTime', 'isoDateTime'];

/** The name of a format of text. */
export type StringFormat = keyof typeof FORMATS;

/** A format with its options, such as `['url', { protocols: ['https'] }]`. */
export type FormatWithOptions =
  | readonly ['email', EmailOptions]
  | readonly ['url', UrlOptions]
  | readonly ['httpUrl', HttpUrlOptions]
  | readonly ['uuid', UuidOptions]
  | readonly ['isoTime' | 'isoDateTime', TimeOptions];

/** The check that the `format` option stands for. */
export function formatCheck(format: StringFormat | FormatWithOptions, message?: MessageOption): core.Step {
  const [name, options] = [format].flat() as [StringFormat, object?];
  core.demand(Object.hasOwn(FORMATS, name), `A format is one of ${Object.keys(FORMATS).join(', ')}`);
  core.demand(!options || WITH_OPTIONS.includes(name), `The format ${name} has no options`);
  return options ? FORMATS[name](options, message) : FORMATS[name](message);
}
