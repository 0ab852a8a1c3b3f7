import { createHash } from 'node:crypto';
import * as c from '@kit/checks';
import { inspect, SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { accepted, faults, issuesOf, Random } from '@kit/testing';
import { describe, expect, test } from 'vitest';

const text = k.string();

/** Each format's valid and invalid texts. The first valid ones are examples from the standard that is named. */
const CASES = {
  // RFC 2606 and RFC 1123
  domain: [
    ['example.com', 'www.example.org', '3com.com', 'xn--bcher-kva.xn--p1ai', `${'a'.repeat(63)}.CO`],
    ['localhost', '1.2.3.4', 'a..com', '-a.com', 'a.c', 'a_b.com', 'example.com.', `${'a'.repeat(64)}.co`],
  ],
  slug: [
    ['a', '2030-in-review', `${'a-'.repeat(600)}a`],
    ['A', '-a', 'a-', 'a--b', 'a_b', 'é', 'a-'.repeat(600)],
  ],
  // RFC 4648, section 10, and RFC 7515, appendix C
  base64url: [
    ['', 'Zg', 'Zm8', 'Zm9v', 'Zm9vYg', 'Zm9vYmE', 'Zm9vYmFy', 'A-z_4ME'],
    ['Z', 'Zg==', 'A+z/4ME', 'Zm9vY'],
  ],
  // Semantic Versioning 2.0.0
  semver: [
    [
      '1.0.0-alpha.1',
      '1.0.0-0.3.7',
      '1.0.0-x.7.z.92',
      '1.0.0-x-y-z.--',
      '1.0.0-alpha+001',
      '1.0.0+21AF26D3----117B344092BD',
      '1.0.0-00a',
      '0.0.0',
    ],
    ['1.2', 'v1.2.3', '01.2.3', '1.2.3-01', '1.2.3-a.00', '1.2.3-', '1.2.3-a..b', '1.2.3+', '1.2.3+a.', '1.2.3+a+b'],
  ],
  // UTS #51: one of each kind of sequence
  emoji: [
    ['😀', '❤️', '❤', '👍🏽', '🇫🇷', '1️⃣', '👨‍👩‍👧‍👦', '🏳️‍🌈', '🏴\u{E0067}\u{E0062}\u{E0073}\u{E0063}\u{E0074}\u{E007F}', '🎉🎉'],
    ['1', '#', 'a😀', '😀 😀', '🇫', '\u200d', '😀\u200d', '\ufe0f', '\ud83d', '★'],
  ],
  // SWIFT's IBAN registry
  iban: [
    [
      'GB29NWBK60161331926819',
      'DE89370400440532013000',
      'NO9386011117947',
      'FR1420041010050500013M02606',
      'MT84MALT011000012345MTLCAST001S',
      'LC55HEMM000100010012001200023015',
      'CH9300762011623852957',
      'NL91ABNA0417164300',
      'BE68 5390 0754 7034',
    ],
    [
      'GB28NWBK60161331926819',
      'gb29nwbk60161331926819',
      'DE8937040044053201300',
      'DE5137040044053201300',
      'BE68 539007547034',
      'BE68 5390 0754 7034 ',
      'US64SVBKUS6S3300958879',
    ],
  ],
  // ISO 9362
  bic: [
    ['DEUTDEFF', 'DEUTDEFF500', 'NEDSZAJJXXX', 'RBKOXKPR'],
    ['DEUTDEF', 'DEUTDEFF5', 'DEUTZZFF', 'deutdeff'],
  ],
  countryCode: [
    ['AD', 'GB', 'SS', 'ZW'],
    ['UK', 'EU', 'XK', 'fr', 'FRA'],
  ],
  currencyCode: [
    ['AED', 'EUR', 'XAU', 'ZWG'],
    ['DEM', 'BTC', 'eur', 'EU'],
  ],
  timeZone: [
    ['UTC', 'America/Argentina/Buenos_Aires', 'Etc/GMT+5', 'Asia/Kolkata', 'Asia/Calcutta', 'EST', 'europe/paris'],
    ['Paris', '+01:00', 'Mars/Olympus', 'IST', 'SystemV/EST5', 'Asia/\u212Aolkata'],
  ],
};

describe.each(Object.entries(CASES))('%s', (format, [valid, invalid]) => {
  const schema = text.check(c[format]());
  const texts = [...valid, ...invalid, `${valid.at(-1)}\n`, ` ${valid.at(-1)}`, ...(valid.includes('') ? [] : [''])];

  test('takes valid text only, as does its pattern', () => {
    expect(accepted(schema, texts)).toEqual(valid);
    const { pattern } = inspect(schema).checks[0];
    if (pattern) expect(texts.filter((each) => pattern.test(each))).toEqual(valid);
  });

  test('reports its name, and takes a message', () => {
    expect(issuesOf(text.check(c[format]('Own')), '?')).toMatchObject([
      { code: 'invalid_format', message: 'Own', params: { format } },
    ]);
  });

  // Quadratic work on a million characters would not end.
  test('refuses a million characters of near miss', () => {
    for (const unit of ['a', '0', 'a.', 'a-', '😀'])
      for (const start of ['', valid[0]])
        expect(faults(schema, `${start}${unit.repeat(1e6 / unit.length)}\0`)).toEqual(['invalid_format']);
  });
});

test.each(['md5', 'sha1', 'sha224', 'sha256', 'sha384', 'sha512'])('hash takes a digest of %s', (algorithm) => {
  const digest = createHash(algorithm).update('abc').digest('hex');
  const texts = [digest, digest.toUpperCase(), digest.slice(1), `${digest}0`, `g${digest.slice(1)}`];
  expect(accepted(text.check(c.hash(algorithm)), texts)).toEqual(texts.slice(0, 2));
});

test('hash refuses an algorithm that it does not know', () => {
  expect(() => c.hash('constructor')).toThrow(SchemaError);
});

test('the test and the pattern of semver agree', () => {
  const random = new Random(1);
  const schema = text.check(c.semver());
  const { pattern } = inspect(schema).checks[0];
  const texts = random.list(3000, 3000, () => `1.0.0${random.list(0, 6, () => random.pick([...'--+.001a'])).join('')}`);
  expect(texts.filter(schema.is)).toEqual(texts.filter((each) => pattern.test(each)));
});

test('every time zone that the runtime lists is one', () => {
  expect(Intl.supportedValuesOf('timeZone').filter((name) => !text.check(c.timeZone()).is(name))).toEqual([]);
});
