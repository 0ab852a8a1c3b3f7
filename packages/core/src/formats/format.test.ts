import { isIP } from 'node:net';
import { SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { accepted, faults, issuesOf, Random } from '@kit/testing';
import { describe, expect, test } from 'vitest';

const UUID = '123e4567-e89b-42d3-a456-426614174000';

/** Each format's valid and invalid texts. */
const CASES = {
  email: [
    ['a@b.co', "o'neil+tag@mail.example.org", 'A.B@EXAMPLE.COM', 'a@xn--bcher-kva.xn--p1ai', `${'a'.repeat(64)}@b.co`],
    [
      'a',
      'a@b',
      '.a@b.co',
      'a..b@b.co',
      'a@-b.co',
      'a@b-.co',
      'a@b..co',
      '"a"@b.co',
      'a@[1.1.1.1]',
      'a@1.1.1.1',
      'é@b.co',
      'a@b@c.co',
      `${'a'.repeat(65)}@b.co`,
      `a@${'b'.repeat(64)}.co`,
    ],
  ],
  url: [
    [
      'https://example.com',
      'http://localhost:3000/a?b#c',
      'postgres://u:p@db/x',
      'http://[::1]/',
      'https://bücher.example',
    ],
    [
      'example.com',
      '/a',
      'http:example.com',
      'http://',
      'https://a b.com',
      'http://a:99999',
      'javascript://%0aalert(1)',
      'JavaScript://a',
      'data://a',
      'mailto:a@b.co',
      'http://a\\b',
    ],
  ],
  httpUrl: [
    [
      'HTTP://EXAMPLE.COM',
      'https://u:p@a.example.org:8080/a?b#c',
      'https://bücher.example',
      'https://пример.рф',
      'https://example.com',
    ],
    [
      'example.com',
      'http://com',
      'https://example,com',
      'http://localhost',
      'http://1.2.3.4',
      'http://[::1]',
      'ftp://example.com',
      'https://a_b.com',
      'https://-a.com',
      'https://example.c',
      'https://example.com:99999',
      'https://ex%61mple.com',
      'https://example.com@a',
    ],
  ],
  uri: [
    ['urn:isbn:1', 'mailto:a@b.co', 'http://[::1]:80/a%20b?c#d'],
    ['//a', 'a b:c', 'http://a/%zz', 'http://[1]/', 'http://a/é', 'a:b#c#d'],
  ],
  hostname: [
    ['a', 'a-1.example.com', `${'a'.repeat(63)}.co`],
    ['-a', 'a-', 'a..b', 'a_b', 'a'.repeat(64)],
  ],
  uuid: [
    [UUID, UUID.toUpperCase(), '00000000-0000-0000-0000-000000000000'],
    [UUID.slice(1), UUID.replaceAll('-', ''), UUID.replace('e', 'g')],
  ],
  ulid: [['01HZX3K9QJ7M2V8N4B6T0RWYCD'], ['81HZX3K9QJ7M2V8N4B6T0RWYCD', '01HZX3K9QJ7M2V8N4B6T0RWYCU']],
  cuid: [[`c${'a1'.repeat(12)}`], [`d${'a1'.repeat(12)}`, 'ca1']],
  cuid2: [['a1'.repeat(12)], ['1a', 'A1', 'a'.repeat(33)]],
  nanoid: [['aB3_-'.repeat(4) + 'x'], ['a'.repeat(20), `${'a'.repeat(20)}!`]],
  jwt: [
    ['eyJhbGciOiJIUzI1NiJ9.e30.c2ln', 'eyJhbGciOiJub25lIn0.e30.'],
    ['a.b.c', 'e30.e30.c2ln', 'bnVsbA.e30.c2ln', 'eyJhbGciOiJIUzI1NiJ9.e30'],
  ],
  base64: [
    ['', 'YQ==', 'YWI=', 'a+/9'],
    ['YQ', 'YQ=', 'Y===', 'a-_9', '=YWI'],
  ],
  hex: [
    ['0', 'aF09'],
    ['0x1', 'g'],
  ],
  hexColor: [
    ['#fa0', '#fa08', '#FFAA00', '#ffaa0080'],
    ['fa0', '#fa', '#ffaa0', '#ggg'],
  ],
  ipv4: [
    ['0.0.0.0', '255.255.255.255'],
    ['256.0.0.1', '1.1.1', '01.1.1.1', '1.1.1.1.', '::1'],
  ],
  ipv6: [
    ['::', '::1', '1:2:3:4:5:6:7:8', '::ffff:1.2.3.4', '1::'],
    ['1:2:3:4:5:6:7', '1::2::3', ':::', '12345::', '1.2.3.4', '1:2:3:4::5:6:7:8', 'fe80::1%eth0'],
  ],
  ip: [
    ['1.2.3.4', '::1'],
    ['1.2.3', 'localhost'],
  ],
  cidr: [
    ['10.0.0.0/8', '::/0', '::1/128'],
    ['10.0.0.0', '10.0.0.0/33', '::/129', '10.0.0.0/08'],
  ],
  mac: [
    ['00:1a:2B:3c:4d:5e', '00-1a-2b-3c-4d-5e'],
    ['00:1a-2b:3c:4d:5e', '00:1a:2b:3c:4d'],
  ],
  creditCard: [
    ['4242424242424242', '3782-822463-10005', '4242 4242 4242 4242'],
    ['4242424242424241', '0000000000000000', '42'],
  ],
  e164: [['+14155550100'], ['14155550100', '+04155550100', '+1 415 555 0100', '+1234567890123456']],
  isoDate: [
    ['2024-02-29', '2000-02-29', '2023-12-31'],
    ['2023-02-29', '1900-02-29', '2023-04-31', '2023-13-01', '2023-1-1', '2023-01-00'],
  ],
  isoTime: [
    ['09:30', '09:30:00.5', '23:59:60Z', '09:30:00+02:00'],
    ['24:00', '9:30', '09:60', '12:00:60Z', '09:30:00+24:00'],
  ],
  isoDateTime: [
    ['2024-02-29T09:30:00Z', '2024-01-01t09:30:00.123z', '2024-01-01T09:30:00-08:00', '1998-12-31T15:59:60-08:00'],
    ['2023-02-29T09:30:00Z', '2024-01-01T09:30:00', '2024-01-01 09:30:00Z', '2024-01-01T09:30Z', '2024-01-01'],
  ],
  isoDuration: [
    ['P1D', 'P1Y2M3DT4H5M6.5S', 'PT0S', 'P2W'],
    ['P', 'PT', 'P1DT', 'P1H', 'P1D1Y', '1D'],
  ],
};

describe.each(Object.entries(CASES))('%s', (format, [valid, invalid]) => {
  test('takes valid text only', () => {
    const padded = [`${valid.at(-1)}\n`, ` ${valid.at(-1)}`, ...(format === 'base64' ? [] : [''])];
    expect(accepted(k.string()[format](), [...valid, ...invalid, ...padded])).toEqual(valid);
  });

  test('reports its name, and takes a message', () => {
    expect(issuesOf(k.string()[format]('Own'), '?')).toMatchObject([
      { code: 'invalid_format', message: 'Own', params: { format } },
    ]);
    expect(faults(k.string()[format]({ code: 'own' }), '?')).toEqual(['own']);
  });

  // Quadratic work on a million characters would not end.
  test('refuses a million characters of near miss', () => {
    const schema = k.string()[format]();
    for (const unit of ['a', '1', 'a.', 'a-', ':', '%'])
      for (const start of ['', valid.at(-1)])
        expect(faults(schema, `${start}${unit.repeat(1e6 / unit.length)}\0`)).toEqual(['invalid_format']);
  });
});

test('50,000 letters are no email address, and 4 MB of base64 are valid', () => {
  expect(k.string().email().is('a'.repeat(50_000))).toBe(false);
  expect(faults(k.string().base64(), 'YWJj'.repeat(2 ** 20))).toEqual([]);
});

test('email options allow other scripts and dotless domains', () => {
  const texts = ['josé@bücher.de', 'root@localhost', 'a b@c.de', 'a@b.'];
  expect(accepted(k.string().email({ international: true }), texts)).toEqual([texts[0]]);
  expect(accepted(k.string().email({ dotless: true }), texts)).toEqual([texts[1]]);
});

test('url takes a list of protocols', () => {
  const texts = ['HTTPS://a.co', 'mailto:a@b.co', 'http://a.co', 'https:a.co'];
  expect(accepted(k.string().url({ protocols: ['https:', 'mailto'] }), texts)).toEqual(texts.slice(0, 2));
});

test('httpUrl may go without its scheme', () => {
  const texts = [
    'example.com/a',
    'example.com:8080',
    'http://example.com',
    'a.co/@ada',
    'ada@example.com',
    'mailto:a@b.co',
    'ftp://a.co',
    '//a.co',
    'com',
  ];
  expect(accepted(k.string().httpUrl({ scheme: 'optional' }), texts)).toEqual(texts.slice(0, 4));
  expect(() => k.string().httpUrl({ scheme: 'none' })).toThrow(SchemaError);
});

test('uuid takes a version', () => {
  expect(accepted(k.string().uuid({ version: 4 }), [UUID, UUID.replace('-4', '-7'), UUID.replace('-a', '-c')])).toEqual(
    [UUID],
  );
  expect(() => k.string().uuid({ version: 9 })).toThrow(SchemaError);
});

test.each([
  ['required', ['09:30:00Z']],
  ['optional', ['09:30:00Z', '09:30']],
  ['none', ['09:30']],
])('an offset may be %s', (offset, passing) => {
  const times = ['09:30:00Z', '09:30'];
  const onDay = (time) => `2024-01-01T${time}`;
  expect(accepted(k.string().isoTime({ offset }), times)).toEqual(passing);
  expect(accepted(k.string().isoDateTime({ offset }), times.map(onDay))).toEqual(passing.map(onDay));
});

test('addresses and ranges are judged as Node judges them', () => {
  const random = new Random(1);
  const [ip, cidr] = [k.string().ip(), k.string().cidr()];
  const group = () => random.pick(['0', 'a', 'Ff', '123', 'abcd', 'abcd', 'abcd', '', 'abcde']);
  const versions = new Set();
  for (let round = 0; round < 5000; round++) {
    const last = random.oneIn(3) ? [random.pick(['1.2.3.4', '1.2.3.256'])] : [];
    const address = [...random.list(0, 9, group), ...last].join(':');
    const [version, bits] = [isIP(address), random.below(140)];
    versions.add(version);
    expect(ip.is(address), address).toBe(version !== 0);
    expect(cidr.is(`${address}/${bits}`), address).toBe(version !== 0 && bits <= (version === 4 ? 32 : 128));
  }
  expect(versions.size).toBe(3);
});

test('29 February is a date in the leap years alone', () => {
  const days = Array.from({ length: 10_000 }, (_, year) => `${String(year).padStart(4, '0')}-02-29`);
  expect(days.filter(k.string().isoDate().is)).toEqual(days.filter((day) => new Date(day).getUTCMonth() === 1));
});
