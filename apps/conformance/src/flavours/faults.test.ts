import { Field, MapSchema } from '@kit/class';
import { coerce, encoder } from '@kit/core';
import * as k from '@kit/fluent';
import { fromJsonSchema } from '@kit/json-schema';
import de from '@kit/locales/de';
import en from '@kit/locales/en';
import * as r from '@kit/rules';
import * as s from '@kit/sugar';
import { faults, issuesOf, messagesOf } from '@kit/testing';
import { tagged } from '@kit/variant';
import { expect, test } from 'vitest';

const text = k.string();
const ID = Symbol('id');

class Keyed extends MapSchema {
  [ID] = Field.number();
}

test.each([
  k.object({ [ID]: k.number() }),
  k
    .object({ a: text })
    .extend({ [ID]: k.number() })
    .omit(['a'])
    .strict(),
  k
    .object({ a: text.optional() })
    .refine(() => true)
    .and(k.object({ [ID]: k.number() })),
  k.object({
    get [ID]() {
      return k.number();
    },
  }),
  s.shape({ [ID]: s.isNumber() }),
  r.object({ [ID]: r.number() }),
  new Keyed(),
  coerce(k.object({ [ID]: k.number() })),
  encoder(k.object({ [ID]: k.number(), n: text.toInt().optional() })),
])('a symbol as a key is checked: %#', (schema) => {
  expect(schema.parse({ [ID]: 1 })).toEqual({ [ID]: 1 });
  expect([{}, { [ID]: 'a' }].flatMap((input) => faults(schema, input))).toEqual([
    '["Symbol(id)"]: required',
    '["Symbol(id)"]: invalid_type',
  ]);
});

const Item = k.object({ id: text });
const by = ({ id }) => id.toLowerCase();

test.each([k.array(Item).unique({ by }), k.array(Item).unique({ by }).message('No'), r.list(Item, [r.unique({ by })])])(
  'unique with by runs on the valid items: %#',
  async (list) => {
    const schema = k.object({ list });
    const input = { list: [{ id: 5 }, { id: 'a' }, null, { id: 'A' }] };
    expect(faults(schema, input)).toEqual(['list[0].id: invalid_type', 'list[2]: invalid_type', 'list: not_unique']);
    expect(issuesOf(schema, input)[2].params).toEqual({ index: 3, first: 1 });
  },
);

test.each([
  k.tuple([text, k.number().min(1).exactOptional()]),
  s.tuple([text, s.isNumber().exactOptional()]),
  r.tuple([text, r.number([r.exactOptional()])]),
])('an exactOptional item may be absent, but not undefined: %#', (schema) => {
  expect([['a'], ['a', 1]].map(schema.parse)).toStrictEqual([['a'], ['a', 1]]);
  expect(faults(schema, ['a', undefined])).toEqual(['[1]: required']);
});

test.each([(a) => a, (a) => [a], () => null, () => Object.freeze(new Date(0))])(
  'a tagged branch may give what cannot hold a tag: %#',
  (convert) => {
    const schema = tagged('type', { one: k.object({ a: text }).transform(({ a }) => convert(a)) });
    expect(schema.parse({ type: 'one', a: 'x' })).toEqual(convert('x'));
  },
);

test('a text that is too long for its pattern ends the run, and says so', () => {
  const [pattern, long] = [/^(?:[a-z]{4})*$/, 'abcd'.repeat(2 ** 21)];
  const imported = fromJsonSchema({ pattern: pattern.source });
  for (const field of [text.regex(pattern), s.not(s.matches(pattern)), r.string([r.pattern(pattern)]), imported])
    expect(issuesOf(k.object({ list: k.array(field) }), { list: [long] })).toMatchObject([
      { code: 'too_complex', path: ['list', 0], message: 'The text is too long for its pattern' },
    ]);
});

class Zip extends MapSchema {
  zip = Field.string({ min: 5, max: 5 });
}

test.each([
  text.length(5),
  text.trim().min(5).max(5),
  s.isString().and(s.hasLength(5, 5)),
  r.string([r.minLength(5), r.maxLength(5)]),
  fromJsonSchema({ minLength: 5, maxLength: 5 }),
  k.preprocess((zip) => ({ zip }), new Zip()),
])('one length is exact: %#', (schema) => {
  for (const input of ['1', '123456']) {
    expect(messagesOf(schema, input)).toEqual(['Expected exactly 5 characters']);
    expect(messagesOf(schema, input, { messages: de })).toEqual(['Muss genau 5 Zeichen enthalten']);
  }
});

test.each([
  [s.isEmail().or(s.isUrl()), 'a', 'Expected an email address or a URL'],
  [text.trim().email().or(k.literal('')), 'a', 'Expected an email address'],
  [s.isString().and(s.isEmail()).or(s.isUuid()), 1, 'Expected an email address or a UUID, received number'],
  [
    k.number().lt(0).or(k.integer().min(5)),
    1,
    'Expected a number that is less than 0 or an integer that is at least 5',
  ],
  [k.union([text, k.array(k.object({ a: text }))]), 1, 'Expected string or array, received number'],
  [
    k.union([k.object({ card: text, cvc: text, name: text.optional() }), k.object({ iban: text })]),
    {},
    'Expected an object with "card" and "cvc" or an object with "iban"',
  ],
  [s.not(s.isEmpty()), '', 'Must not be empty'],
  [s.not(s.isEmpty()), [], 'Must not be empty'],
  [s.none([s.isEmail(), s.isUrl()]), 'a@b.co', 'Must not be an email address or a URL'],
  [s.not(s.isOneOf(['root', 'admin'])), 'root', 'Must not be "root" or "admin"'],
  [s.not(s.isNumber()), 1, 'Must not be a number'],
  [k.not(text.refine(() => true)), '', 'This value is not allowed'],
])('%s is worded for a person', (schema, input, message) => {
  expect(messagesOf(schema, input)).toEqual([message]);
});

test('the locales count a span from now, as core does', () => {
  expect(messagesOf(k.date().within(3, 'day'), new Date(0), { messages: en })).toEqual([
    'Must be within 3 days of now',
  ]);
});
