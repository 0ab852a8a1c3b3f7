import { byteLength, characterClasses, graphemes } from '@kit/checks';
import { SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { faults, issuesOf, Random } from '@kit/testing';
import { expect, test } from 'vitest';

const text = k.string();
const PIECES = [
  'a',
  'é',
  '\u0301',
  '名',
  '😀',
  '🏽',
  '\u200d',
  '🇫',
  '\r',
  '\n',
  '\ud83d',
  'ᄀ',
  'ᅡ',
  '\u0301'.repeat(300),
];

test.each([
  ['byteLength', byteLength, (given) => new TextEncoder().encode(given).length],
  ['graphemes', graphemes, (given) => [...new Intl.Segmenter('en').segment(given)].length],
])('%s counts as the runtime does', (_, check, count) => {
  const random = new Random(1);
  for (let round = 0; round < 200; round++) {
    const pieces = random.list(1, 5, () => random.pick(PIECES));
    const given = random.list(1, random.pick([3, 150]), () => random.pick(pieces)).join('');
    const size = count(given);
    const bounds = [{ min: size, max: size }, { min: size + 1 }, { max: size - 1 }];
    expect(bounds.map((each) => faults(text.check(check(each)), given))).toEqual([[], ['too_small'], ['too_big']]);
  }
});

// From the table of sample grapheme clusters in UAX #29.
test.each(['g\u0308', '\uac01', '\u1100\u1161\u11a8', '\u0ba8\u0bbf', '\u0e01\u0e33', '\r\n'])(
  '%j is one grapheme',
  (given) => {
    expect(faults(text.check(graphemes({ min: 1, max: 1 })), given)).toEqual([]);
  },
);

test('a long text is counted in linear time', () => {
  const given = `a${'\u0301'.repeat(300_000)}${'名'.repeat(200_000)}`;
  expect(faults(text.check(graphemes({ max: 200_000 })), given)).toEqual(['too_big']);
});

test('each class that falls short has its own issue', () => {
  const schema = text.check(characterClasses({ lower: 1, upper: 2, digit: 1, symbol: 1 }));
  expect(faults(schema, 'ÉЖß7€')).toEqual([]);
  expect(issuesOf(schema, 'aB 名')).toMatchObject([
    { code: 'too_small', message: 'Expected at least 2 capital letters', params: { type: 'upper', min: 2 } },
    { params: { type: 'digit', min: 1 } },
    { params: { type: 'symbol', min: 1 } },
  ]);
});

test('a message goes after the options, or among them', () => {
  for (const check of [
    byteLength({ min: 1, max: 2 }, 'Own'),
    graphemes({ min: 1, message: 'Own' }),
    characterClasses({ digit: 1, message: 'Own' }),
  ])
    expect(issuesOf(text.check(check), '')).toMatchObject([{ message: 'Own' }]);
});

test('two bounds print as two checks', () => {
  expect(String(text.check(byteLength({ min: 1, max: 2 })))).toBe('string (at least 1 byte, at most 2 bytes)');
});

test('senseless bounds are a SchemaError', () => {
  for (const options of [undefined, {}, 5, { min: 2, max: 1 }, { min: -1, digit: -1 }, { max: 1.5, lower: true }])
    for (const check of [byteLength, graphemes, characterClasses]) expect(() => check(options)).toThrow(SchemaError);
});
