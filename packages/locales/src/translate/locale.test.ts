import { configure, defineCheck, fieldValidator } from '@kit/core';
import * as k from '@kit/fluent';
import ar from '@kit/locales/ar';
import de from '@kit/locales/de';
import en from '@kit/locales/en';
import ru from '@kit/locales/ru';
import * as s from '@kit/sugar';
import { afterEach, expect, test, vi } from 'vitest';

const say = (messages, schema, input) =>
  schema
    .validate(input, { messages })
    .issues.map(({ message }) => message)
    .join(' / ');
const text = k.string();
const day = new Date('2030-01-31');
const no = () => false;

afterEach(() => {
  configure({ messages: undefined });
  vi.useRealTimers();
});

test.each([
  [k.object({ name: text }), {}, 'This field is required'],
  [text.min(1), '', 'Must not be empty'],
  [k.integer(), 1.5, 'Must be a whole number'],
  [k.number().min(1900), 1, 'Must be 1900 or more'],
  [k.number().gt(0.000012345), 0, 'Must be more than 0.000012345'],
  [k.bigint().max(10n ** 22n + 1n), 10n ** 23n, 'Must be 10,000,000,000,000,000,000,001 or less'],
  [k.enum(['red', 'green', 3]), 'gren', 'Must be “red”, “green”, or 3. Did you mean “green”?'],
  [k.union([text.email(), k.array(text), k.literal('a or b')]), 1, 'Must be text, a list, or “a or b”'],
  [k.union([text.email(), text.url()]), '', 'Does not match any of the accepted forms'],
  [k.instanceOf(URL), 1, 'Must be of type URL'],
  [k.array(text).contains('a'), [], 'Must include “a”'],
  [k.array(text).excludes('a'), ['a'], 'Must not include “a”'],
  [k.array(text).unique(), ['a', 'b', 'a'], 'Items 1 and 3 must be different'],
  [text.uuid({ version: 4 }), '', 'Must be in UUIDv4 format'],
  [text.startsWith('{value} $&'), '', 'Must start with “{value} $&”'],
  [s.length(s.isGt(2)), 'a', 'Length: Must be more than 2'],
  [k.record(text.min(2), text), { a: '' }, 'This name is not valid: Must have at least 2 characters'],
  [k.file().min(5 * 2 ** 20), new Blob([]), 'The file must be at least 5.25 MB'],
  [k.file().max(1999), new Blob(['x'.repeat(2000)]), 'The file must be no larger than 1.99 kB'],
  [k.date().min(day), new Date(0), 'Must be January 31, 2030 or later'],
  [k.date().after(day, { unit: 'month' }), day, 'Must be after January 2030'],
  [k.date().past(), new Date(8e14), 'Must be in the past'],
])('en words %s for a form', (schema, input, message) => {
  expect(say(en, schema, input)).toBe(message);
});

test('plurals, numbers, lists and dates follow the language', () => {
  const counts = (messages, sizes) => sizes.map((size) => say(messages, text.min(size), '').replace(/^\D*(?=\d)/, ''));
  expect(counts(ru, [2, 21])).toEqual(['2 символов', '21 символа']);
  expect(say(ar, text.min(2), '')).toContain('حرفين');
  expect(say(ar, text.min(3), '')).toContain('أحرف');
  expect(say(de, k.number().min(12345.5), 1)).toBe('Muss mindestens 12.345,5 sein');
  expect(say(de, k.enum(['a', 'b', 'c']), 1)).toBe('Muss „a“, „b“ oder „c“ sein');
  vi.setSystemTime(day);
  expect(say(de, k.date().max('now', { distance: 18, unit: 'year' }), day)).toBe(
    'Muss mindestens 18 Jahre vor dem 31. Januar 2030 liegen',
  );
});

test('a box that must be ticked says so, and a least distance from now shows the time that decides', () => {
  expect(say(de, k.boolean().isTrue(), false)).toBe('Muss angekreuzt sein');
  vi.setSystemTime(new Date('2030-01-29T10:00:00Z'));
  expect(say(en, k.date().min('now', { distance: 2 }), day)).toMatch(/2 days after January 29, 2030.*10:00/);
});

test("a user's own message wins", () => {
  configure({ messages: de });
  const mine = [
    text.min(2, 'Mine'),
    text.min(2).message('Mine'),
    text.refine(no, 'Mine'),
    text.refine((_, ctx) => ctx.addIssue({ code: 'too_small', message: 'Mine', params: { type: 'string', min: 2 } })),
    ...Object.keys(de)
      .filter((code) => !['not_encodable', 'too_deep', 'too_complex', 'unreadable'].includes(code))
      .map((code) => text.check(defineCheck({ code, message: 'Mine', test: no })({ min: 2, format: 'toString' }))),
  ];
  expect(mine.map((schema) => say(undefined, schema, ''))).toEqual(mine.map(() => 'Mine'));
  expect(say(undefined, k.record(mine[0], text), { a: '' })).toBe('Mine');
  expect(say({ too_small: 'Mine' }, text.min(2).email(), '')).toBe('Mine / Muss eine gültige E-Mail-Adresse sein');
});

test('a code of your own can borrow the text of the code that it replaces', () => {
  expect(say({ ...de, short: de.too_small }, text.min(2, { code: 'short' }), '')).toBe(
    'Muss mindestens 2 Zeichen enthalten',
  );
});

test("a field's label starts the message, and a key does not", () => {
  const field = fieldValidator(text.min(2).refine(no), { label: 'Ort', messages: de });
  expect([undefined, 'a', 'ab'].map(field)).toEqual([
    'Ort: Dieses Feld ist erforderlich',
    'Ort: Muss mindestens 2 Zeichen enthalten',
    'Ort: Dieser Wert ist ungültig',
  ]);
  expect(say(de, k.object({ Ort: text }), {})).toBe('Dieses Feld ist erforderlich');
});
