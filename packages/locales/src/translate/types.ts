import type { Params } from '@kit/core';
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
  ['Array', 'array'],
  ['Record', 'object'],
  ['Set', 'set'],
  ['Map', 'map'],
]);

/** One alternative in `expected`: a quoted text, or a name with perhaps its arguments and checks, as in `Array<string> (unique)`. */
const ALTERNATIVE = /(?:("[^"\\]*")|([\w.-]+(?: (?!or )[a-z]+)*)(?:<[^<>]*>)?(?: \([^()]*\))?)(?:, | or | \| |$)/gy;

/** The alternatives that `expected` lists, if each can be named, and none is the type that was received. */
function alternativesIn(expected: string, received: unknown, language: Language): string | undefined {
  const names = new Set<string>();
  let read = 0;
  for (const [whole, quoted, name = ''] of expected.matchAll(ALTERNATIVE)) {
    const noun = NOUNS.get(name);
    // "Must be text" says nothing to someone who gave text.
    if (noun && noun === received) return undefined;
    if (noun) names.add(language.words.nouns[noun]);
    else if (quoted) names.add(language.value(quoted.slice(1, -1)));
    else if (/^(?:-?\d[\d.]*|true|false)$/.test(name)) names.add(name);
    else return undefined;
    read += whole.length;
  }
  return read > 0 && read === expected.length ? language.alternatives([...names]) : undefined;
}

export function required({ received, because }: Params, language: Language): string | undefined {
  const { words } = language;
  if (received === undefined) return undefined;
  return because === undefined ? words.required : fill(words.requiredWith, { key: language.value(because) });
}

export function invalidType(params: Params, language: Language): string | undefined {
  const { expected, received } = params;
  const { words } = language;
  if (typeof expected !== 'string') return undefined;
  // At the root, an absent value has this code.
  if (received === 'undefined' || expected === 'a non-null value') return required(params, language);
  if (expected === 'never') return words.notAllowed;
  const what = alternativesIn(expected, received, language);
  const message = what && fill(words.mustBe, { what });
  if (message)
    return typeof params.example === 'string' ? fill(words.example, { message, example: params.example }) : message;
  return /^[A-Z][\w$]*$/.test(expected) ? fill(words.instance, { name: expected }) : words.invalid;
}

export function noMatch({ expected, received }: Params, language: Language): string | undefined {
  if (typeof expected !== 'string') return undefined;
  const what = alternativesIn(expected, received, language);
  return what ? fill(language.words.mustBe, { what }) : language.words.noMatch;
}
