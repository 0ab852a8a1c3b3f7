import * as c from '@kit/checks';
import { inspect, type Check } from '@kit/core';
import * as k from '@kit/fluent';
import * as v from 'valibot';
import * as z from 'zod';
import type { Features } from './feature.js';

const text = k.string();
const JWT = ['{"alg":"HS256","typ":"JWT"}', '{"sub":"1"}', 'signature']
  .map((part) => Buffer.from(part).toString('base64url'))
  .join('.');

// Where neither peer has a format, zod gets what its user would write.
const patternOf = (check: Check<string>): RegExp => inspect(text.check(check)).checks[0]!.pattern!;
const codesOf = (check: Check<string>): string[] => patternOf(check).source.match(/[A-Z]+/g)!;
const passesMod97 = (iban: string): boolean =>
  /^[A-Z]{2}\d\d[A-Z\d]{11,30}$/.test(iban) &&
  BigInt((iban.slice(4) + iban.slice(0, 4)).replace(/[A-Z]/g, (letter) => String(parseInt(letter, 36)))) % 97n === 1n;

export const FORMATS: Features = {
  email: [text.email(), z.email(), ['ada@example.com', 'alan.turing@mail.example.org'], ['ada']],
  url: [text.url(), z.url(), ['https://example.com/', 'https://www.example.org/a/b?page=2'], ['example']],
  httpUrl: [
    text.httpUrl(),
    z.httpUrl(),
    ['https://example.com/', 'https://www.example.org/a/b?page=2'],
    ['http://com'],
  ],
  uri: [text.uri(), z.url(), ['https://example.com/a?b=1', 'urn:isbn:0451450523'], ['example']],
  hostname: [text.hostname(), z.hostname(), ['example.com', 'mail.example.org'], ['a b']],
  ip: [text.ip(), v.pipe(v.string(), v.ip()), ['192.0.2.1', '2001:db8::1'], ['1.2.3']],
  ipv4: [text.ipv4(), z.ipv4(), ['192.0.2.1', '198.51.100.255'], ['1.2.3.256']],
  ipv6: [text.ipv6(), z.ipv6(), ['2001:db8::1', '2001:db8:0:1:2:3:4:5'], ['1::2::3']],
  cidr: [text.cidr(), z.cidrv4(), ['192.0.2.0/24', '10.0.0.0/8'], ['10.0.0.0/33']],
  mac: [text.mac(), z.mac(), ['00:1a:2b:3c:4d:5e'], ['00:1a']],
  uuid: [text.uuid(), z.guid(), ['3f2b8c1e-9d4a-4b6f-8a7c-1e2d3c4b5a69'], ['3f2b8c1e']],
  ulid: [text.ulid(), z.ulid(), ['01HZX3K7M9Q2R4T6V8W0Y1B3D5'], ['01HZ']],
  cuid: [text.cuid(), z.string().regex(/^c[a-z\d]{8,}$/), ['clx3k7m9q0000r4t6v8w0y1b3'], ['x']],
  cuid2: [text.cuid2(), z.cuid2(), ['k7m9q2r4t6v8w0y1b3d5f7h9'], ['A-']],
  nanoid: [text.nanoid(), z.nanoid(), ['k7M9q2_r4T6v8-w0Y1b3d'], ['k7']],
  jwt: [text.jwt(), z.jwt(), [JWT], ['a.b.c']],
  base64: [text.base64(), z.base64(), ['dmFsaWRhdGlvbg==', 'S2l0'], ['a']],
  hex: [text.hex(), z.hex(), ['00ff', '3f2b8c1e9d4a'], ['g']],
  hexColor: [text.hexColor(), v.pipe(v.string(), v.hexColor()), ['#fff', '#3f2b8c'], ['fff']],
  creditCard: [text.creditCard(), z.creditCard(), ['4111111111111111'], ['4111111111111112']],
  e164: [text.e164(), z.e164(), ['+14155550100'], ['555']],
  isoDate: [text.isoDate(), z.iso.date(), ['2024-02-29', '2030-01-31'], ['2023-02-29']],
  isoTime: [text.isoTime(), z.iso.time(), ['09:30', '23:59:01'], ['25:00']],
  isoDateTime: [
    text.isoDateTime(),
    z.iso.datetime({ offset: true }),
    ['2030-01-31T09:30:00Z', '2030-01-31T09:30:00.250+01:00'],
    ['2030-01-31'],
  ],
  isoDuration: [text.isoDuration(), z.iso.duration(), ['P1DT12H', 'PT30M'], ['P']],

  domain: [text.check(c.domain()), z.string().regex(z.regexes.domain), ['example.com', 'mail.example.org'], ['com']],
  slug: [text.check(c.slug()), v.pipe(v.string(), v.slug()), ['my-first-post', 'news'], ['a--b']],
  base64url: [text.check(c.base64url()), z.base64url(), ['dmFsaWRhdGlvbg', 'S2l0'], ['a+']],
  hash: [text.check(c.hash('sha256')), z.hash('sha256'), ['3f2b8c1e'.repeat(8)], ['3f2b8c1e']],
  semver: [text.check(c.semver()), z.string().regex(patternOf(c.semver())), ['1.2.3', '10.0.0-rc.1+b7'], ['1.2']],
  emoji: [text.check(c.emoji()), z.emoji(), ['🎉', '👍🏽🇫🇷'], ['a']],
  iban: [text.check(c.iban()), z.string().refine(passesMod97), ['GB82WEST12345698765432'], ['GB83WEST12345698765432']],
  bic: [text.check(c.bic()), v.pipe(v.string(), v.bic()), ['DEUTDEFF', 'NEDSZAJJXXX'], ['DEUT']],
  countryCode: [text.check(c.countryCode()), z.enum(codesOf(c.countryCode())), ['FR', 'US'], ['UK']],
  currencyCode: [text.check(c.currencyCode()), z.enum(codesOf(c.currencyCode())), ['EUR', 'USD'], ['EURO']],
  timeZone: [
    text.check(c.timeZone()),
    z.enum(Intl.supportedValuesOf('timeZone')),
    ['Europe/Paris', 'Asia/Tokyo'],
    ['Paris'],
  ],
};
