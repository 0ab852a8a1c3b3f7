import type { Issue, Message, Messages, Params } from '@kit/core';
import { bound, notMultipleOf } from './bounds.js';
import { invalidFormat } from './formats.js';
import { fill, Language } from './language.js';
import { invalidType, noMatch, required } from './types.js';
import { invalidValue, notUnique } from './values.js';
import type { Words } from './words.js';

/** Gives nothing for an issue that is not Kit's own, such as that of a `defineCheck`, which then keeps its text. */
type Translator = (params: Params, language: Language, original: string) => string | undefined;

/** Kit's text for a callback that failed without a message. Other `custom` issues have the user's text, which stays. */
const NO_REASON = /(?:^|: )(?:Invalid value|Could not be converted)(?:$| \()/;

const custom: Translator = ({ expected }, { words }, original) =>
  NO_REASON.test(original) || (typeof expected === 'string' && original.includes(`xpected ${expected}`))
    ? words.invalid
    : undefined;

/** Each code but `invalid_key`, which wraps any of these. */
const TRANSLATORS = new Map<unknown, Translator>(
  Object.entries<Translator>({
    required,
    invalid_type: invalidType,
    invalid_value: invalidValue,
    invalid_format: invalidFormat,
    too_small: (params, language) => bound(true, params, language),
    too_big: (params, language) => bound(false, params, language),
    not_multiple_of: notMultipleOf,
    not_unique: notUnique,
    unknown_key: ({ key }, { words }) => (key === undefined ? undefined : words.unknownKey),
    no_match: noMatch,
    ambiguous: ({ matches }, { words }) => (matches === undefined ? undefined : words.ambiguous),
    not_encodable: (_, { words }) => words.notEncodable,
    too_deep: (_, { words }) => words.tooDeep,
    too_complex: ({ pattern }, { words }) => (pattern === undefined ? words.tooComplex : words.tooLong),
    unreadable: (_, { words }) => words.unreadable,
    custom,
  }),
);

function aboutValue(code: unknown, params: Params, language: Language, original: string): string | undefined {
  const { words } = language;
  let message = TRANSLATORS.get(code)?.(params, language, original);
  if (message === undefined) return undefined;
  if (params.measure === 'length') message = fill(words.about, { subject: words.length, message });
  const { suggestion } = params;
  return suggestion === undefined ? message : fill(words.suggestion, { message, value: language.value(suggestion) });
}

function aboutKey(params: Params, language: Language, original: string): string | undefined {
  const { words } = language;
  const message = aboutValue(params.reason, params, language, original);
  if (message !== undefined) return fill(words.about, { subject: words.invalidKey, message });
  if (!original.includes('Invalid key: ')) return undefined;
  return params.reason === undefined ? words.duplicateKey : words.invalidKey;
}

function translate(
  code: unknown,
  { params = {}, message: original }: Issue,
  name: string,
  language: Language,
): string | undefined {
  let message =
    code === 'invalid_key' ? aboutKey(params, language, original) : aboutValue(code, params, language, original);
  if (message === undefined) return undefined;
  if (typeof params.variant === 'string') message += ` (${params.variant})`;
  // The built-in text starts with `name` only if that is a form field's label, which the translation must keep.
  const labelled = original.startsWith(`${name}: `) || original === `${name} is required`;
  return labelled ? fill(language.words.about, { subject: name, message }) : message;
}

/** The messages of a language, given its tag for `Intl` and its words. */
export function locale(tag: string, words: Words): Messages {
  const language = new Language(tag, words);
  const entries = [...TRANSLATORS.keys(), 'invalid_key'].map((code): [string, Message] => [
    code as string,
    (issue, name): string | undefined => translate(code, issue, name, language),
  ]);
  return Object.freeze(Object.fromEntries(entries));
}
