import { printValue } from '../values/print-value.js';
import { typeName } from '../values/type-name.js';
import type { Wanted, WantedCheck } from './alternative.js';
import { expectChoice, listAlternatives } from './choices.js';
import { expectation, type Expectation } from './expectation.js';
import { hinted } from './hints.js';
import type { MessageOption } from './issue.js';
import { problem, type Problem } from './problem.js';
import { didYouMean, suggester } from './suggest.js';

const MOST_KEYS = 4;

function withArticle(type: string): string {
  if (type === 'string') return 'text';
  return /^(?:null|undefined|never|unknown|an? |any )/.test(type)
    ? type
    : `${/^[aeiou]/.test(type) ? 'an' : 'a'} ${type}`;
}

function keysInWords(keys: readonly string[]): string {
  const names = keys.slice(0, MOST_KEYS).map(printValue);
  if (keys.length > MOST_KEYS) names.push('more');
  return names.length > 1 ? `${names.slice(0, -1).join(', ')} and ${names.at(-1)!}` : names[0]!;
}

function checkInWords({ code, params, words }: WantedCheck): string {
  const counts = (code === 'too_small' || code === 'too_big') && !('exclusive' in params);
  return `${counts ? 'with' : 'that is'} ${words}`;
}

function isEmptiness({ code, params }: WantedCheck): boolean {
  return code === 'too_big' && params.max === 0 && !('exclusive' in params);
}

/** Whether the words of a check name a whole value, as "an email address" does. */
function isNoun({ code, params }: WantedCheck): boolean {
  return code === 'invalid_format' || params.type === 'date' || (code === 'invalid_value' && !params.excluded);
}

/** Whether an alternative is for values with this `typeName`. */
export function isOfType({ type }: Wanted, received: string): boolean {
  return (type === 'integer' || type === 'any number' ? 'number' : type) === received;
}

/** One alternative, as a noun. */
function inWords({ type, name, value, keys = [], checks = [] }: Wanted): string {
  if (value) return printValue(value[0]);
  if (checks.some(isEmptiness)) return 'empty';
  const noun = checks.find(isNoun);
  const clauses = checks.filter((check) => check !== noun).map(checkInWords);
  if (keys.length) clauses.unshift(`with ${keysInWords(keys)}`);
  const head = noun?.words ?? name ?? withArticle(type ?? 'value');
  return clauses.length ? `${head} ${clauses.join(' and ')}` : head;
}

/** The alternatives in English. Bare types go by their names, as in "string or number". */
export function wantedInWords(
  wanted: readonly Wanted[],
  terse = wanted.every(({ keys, checks }) => !keys?.length && !checks?.length),
): string {
  return listAlternatives([...new Set(wanted.map((each) => (terse && each.type) || inWords(each)))]);
}

/** The problem for a value that is none of several things. `expected` is the param of that name. */
export function expectAny(wanted: readonly Wanted[], expected: string, option?: MessageOption): Expectation {
  const choices = wanted.flatMap<unknown>(({ value = [] }) => value);
  const suggest = suggester(choices);
  const known: Record<string, Problem> = {};
  return (input) => {
    const received = typeName(input);
    const suggestion = choices.includes(input) ? undefined : suggest(input);
    if (suggestion === undefined && known[received]) return known[received];
    // "Received string" says nothing where some text would do. Where none would, keys and bounds are beside the point.
    const typeFits = wanted.some((each) => isOfType(each, received));
    // A long list is cut to what the value could become.
    const near = wanted.length > 3 ? wanted.filter((each) => !each.type || isOfType(each, received)) : wanted;
    const words = wantedInWords(
      typeFits ? near : wanted.map(({ keys: _, checks, ...each }) => ({ ...each, checks: checks?.filter(isNoun) })),
    );
    if (suggestion !== undefined)
      return problem(
        'no_match',
        `Expected ${words}${didYouMean(suggestion)}`,
        hinted({ expected, received, suggestion }, { wanted }),
        option,
      );

    return (known[received] ??= problem(
      input === undefined ? 'required' : 'no_match',
      input === undefined
        ? `Required (expected ${words})`
        : `Expected ${words}${typeFits ? '' : `, received ${received}`}`,
      hinted({ expected, received }, { wanted }),
      option,
    ));
  };
}

/** All that a union takes: a list of values, or alternatives together with the param `expected`. */
export type Offer = { readonly choices: readonly unknown[] } | { readonly wanted: Wanted[]; readonly expected: string };

/** The problem for a value that is not on offer. */
export function expectOffer(offer: Offer, option?: MessageOption): Expectation {
  return 'choices' in offer ? expectChoice(offer.choices, option) : expectAny(offer.wanted, offer.expected, option);
}

/** The problem for a value that has none of several types. */
export function expectTypes(types: readonly string[], option?: MessageOption): Expectation {
  const plain = expectation(listAlternatives(types), option);
  const wanted = types.map((type) => ({ type }));
  const known = new Map<Problem, Problem>();
  const expect: Expectation = (input) => {
    const found = plain(input);
    if (!known.has(found))
      known.set(found, { ...found, params: Object.freeze(hinted({ ...found.params }, { wanted })) });
    return known.get(found)!;
  };
  return expect;
}
