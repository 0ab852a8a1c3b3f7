import type { Params } from '@kit/core';
import { hintsOf } from './hints.js';
import { fill, type Language } from './language.js';
import type { Noun } from './words.js';

/** The types, by the names that they have in the param `expected`. */
const NOUNS = new Map<string, Noun>([
  ...(
    [
      'string',
      'number',
      'integer',
      'bigint',
      'boolean',
      'date',
      'array',
      'object',
      'set',
      'map',
      'file',
      'function',
      'symbol',
      'promise',
      'iterable',
    ] as const
  ).map((name) => [name, name] as const),
  ['any number', 'number'],
  ['safe integer', 'safeInteger'],
  ['number with a fraction', 'fraction'],
  ['null', 'nothing'],
  ['undefined', 'nothing'],
  // The names of classes
  ['Array', 'array'],
  ['Set', 'set'],
  ['Map', 'map'],
]);

/** What the value could have been, if each alternative can be named, and none is the type that was received. */
function alternativesIn(params: Params, language: Language): string | undefined {
  const names = new Set<string>();
  for (const { type = '', name, value } of hintsOf(params).wanted ?? [{ type: String(params.expected) }]) {
    const noun = name === undefined ? NOUNS.get(type) : undefined;
    // "Must be text" says nothing to someone who gave text.
    if (!value && (!noun || noun === params.received)) return undefined;
    names.add(value ? language.value(value[0]) : language.words.nouns[noun!]);
  }
  return names.size ? language.alternatives([...names]) : undefined;
}

export function required({ received, because, keys }: Params, language: Language): string | undefined {
  const { words } = language;
  if (received === undefined) return undefined;
  if (Array.isArray(keys)) return fill(words.atLeastOne, { list: language.anyKey(keys) });
  return because === undefined ? words.required : fill(words.requiredWith, { key: language.value(because) });
}

export function invalidType(params: Params, language: Language): string | undefined {
  const { expected, received } = params;
  const { words } = language;
  if (typeof expected !== 'string') return undefined;
  // At the root, an absent value has this code.
  if (received === 'undefined' || expected === 'a non-null value') return required(params, language);
  if (expected === 'never') return words.notAllowed;
  const what = alternativesIn(params, language);
  const message = what && fill(words.mustBe, { what });
  if (message)
    return typeof params.example === 'string' ? fill(words.example, { message, example: params.example }) : message;
  return /^[A-Z][\w$]*$/.test(expected) ? fill(words.instance, { name: expected }) : words.invalid;
}

export function noMatch(params: Params, language: Language): string | undefined {
  if (typeof params.expected !== 'string') return undefined;
  const what = alternativesIn(params, language);
  return what ? fill(language.words.mustBe, { what }) : language.words.noMatch;
}
