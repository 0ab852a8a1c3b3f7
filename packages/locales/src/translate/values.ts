import type { Params } from '@kit/core';
import { spanOf } from './bounds.js';
import { fill, type Language } from './language.js';

const MOST_LISTED = 10;

function choice(choices: readonly unknown[], language: Language): string {
  const { words } = language;
  if (choices.length === 0) return words.notAllowed;
  if (choices.length === 1 && choices[0] === true) return words.ticked;
  if (choices.length > MOST_LISTED) return words.manyChoices;
  return fill(words.choices, {
    list: language.alternatives([...new Set(choices.map((each) => language.value(each)))]),
  });
}

export function invalidValue(params: Params, language: Language): string | undefined {
  const { words } = language;
  const { choices, forbidden, keys, sameAs } = params;
  if (Array.isArray(keys)) return fill(words.atMostOne, { list: language.anyKey(keys) });
  if (typeof sameAs === 'string') return fill(words.sameAs, { key: language.value(sameAs) });
  if (Array.isArray(choices)) return choice(choices, language);
  if ('item' in params)
    return fill(forbidden ? words.excludes : words.includes, { value: language.value(params.item) });
  if (forbidden || 'excluded' in params) return words.notAllowed;
  const span = spanOf(params, language);
  return span && fill(words.within, { span });
}

export function notUnique({ first, index }: Params, language: Language): string | undefined {
  if (typeof first !== 'number' || typeof index !== 'number') return undefined;
  return fill(language.words.repeated, { first: language.number(first + 1), second: language.number(index + 1) });
}
