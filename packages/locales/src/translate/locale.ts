import type { Issue, IssueCode, Message, Messages, Params } from '@kit/core';
import { bound, notMultipleOf } from './bounds.js';
import { invalidFormat } from './formats.js';
import { hintsOf } from './hints.js';
import { fill, Language } from './language.js';
import { invalidType, noMatch, required } from './types.js';
import { invalidValue, notUnique } from './values.js';
import type { Words } from './words.js';

/** Gives nothing for an issue that is not Kit's own, such as that of a `defineCheck`, which then keeps its text. */
type Translator = (params: Params, language: Language) => string | undefined;

/** Each code but `invalid_key`, which wraps any of these. */
const TRANSLATORS: Record<Exclude<IssueCode, 'invalid_key'>, Translator> = {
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
  // Any other has the user's own text, which stays.
  custom: (params, { words }) => (hintsOf(params).unexplained ? words.invalid : undefined),
};

function aboutValue(code: unknown, params: Params, language: Language): string | undefined {
  const { words } = language;
  let message = Object.hasOwn(TRANSLATORS, String(code))
    ? TRANSLATORS[code as keyof typeof TRANSLATORS](params, language)
    : undefined;
  if (message === undefined) return undefined;
  if (params.measure === 'length') message = fill(words.about, { subject: words.length, message });
  const { suggestion } = params;
  return suggestion === undefined ? message : fill(words.suggestion, { message, value: language.value(suggestion) });
}

function aboutKey(params: Params, language: Language): string | undefined {
  const { words } = language;
  const message = aboutValue(params.reason, params, language);
  if (message !== undefined) return fill(words.about, { subject: words.invalidKey, message });
  if (!hintsOf(params).ofKey) return undefined;
  return params.reason === undefined ? words.duplicateKey : words.invalidKey;
}

function translate(code: unknown, { params = {} }: Issue, name: string, language: Language): string | undefined {
  let message = code === 'invalid_key' ? aboutKey(params, language) : aboutValue(code, params, language);
  if (message === undefined) return undefined;
  if (typeof params.variant === 'string') message += ` (${params.variant})`;
  return hintsOf(params).labelled ? fill(language.words.about, { subject: name, message }) : message;
}

/** The messages of a language, given its tag for `Intl` and its words. */
export function locale(tag: string, words: Words): Messages {
  const language = new Language(tag, words);
  const entries = [...Object.keys(TRANSLATORS), 'invalid_key'].map((code): [string, Message] => [
    code,
    (issue, name): string | undefined => translate(code, issue, name, language),
  ]);
  return Object.freeze(Object.fromEntries(entries));
}
