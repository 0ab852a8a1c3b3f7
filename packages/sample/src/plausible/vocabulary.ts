import type { Description } from '@kit/core';
import fc from 'fast-check';
import { paramsOf } from '../limits.js';
import type { Path } from '../search/dead-end.js';
import type { Search, Subject, Vocabulary } from '../search/search.js';
import { frameOf } from '../text/strings.js';
import { namedNumbers, plainNumbers } from './amounts.js';
import { fakeAt, faked, word } from './faked.js';
import { momentIn, moments } from './moments.js';
import { nameAt, wordsOf } from './names.js';
import { namedTexts, PLAIN_TEXTS, sized, type Text } from './texts.js';

type Group = fc.Arbitrary<unknown>[];

/** Formats that words may fit and still be what is meant. A word may also be Base64, but only by chance. */
const WORDY = /^(?:lowercase|uppercase|letters|alphanumeric|mixedCase|slug)$/;
/** Longer text than this is not read, and would take seconds to make from words. */
const LONGEST = 10_000;

function momentTexts(name: string, formats: readonly string[]): Group {
  const [format = momentIn(name) ?? ''] = formats;
  const end = /^(?:isoDate|date)$/.test(format) ? 10 : /^(?:isoDateTime|date-time|dateTime)$/.test(format) ? 19 : 0;
  const write = (date: Date): string => date.toISOString().slice(0, end) + (end > 10 ? 'Z' : '');
  return end ? [moments(name, [])[0]!.map(write)] : [];
}

function texts({ checks, meta }: Description, path: Path, search: Search): Group[] {
  const name = nameAt(path);
  const asserted = paramsOf<string>(checks, 'format', 'format');
  const formats = [...asserted, ...(typeof meta.format === 'string' ? [meta.format] : [])];
  const frame = frameOf(checks);
  const dated = momentTexts(name, formats);
  // Nothing would refuse a guess that misses a format which is only a hint.
  if (dated.length > 0 || (formats.length > 0 && asserted.length === 0) || frame.min > LONGEST) return [[], dated];

  const isField = typeof path.at(-1) === 'string' && name !== '';
  const subject = (): Subject | undefined => (isField ? search.subjects[path.length - 1] : undefined);
  const beside = subject()?.keys.slice(0, 50).map(wordsOf).join(' ') ?? '';
  const { own, any } = namedTexts(name, nameAt(path.slice(0, -1)), beside);
  const ofSubject = (make: Text): fc.Arbitrary<string> =>
    fc.constant(null).map(() => fakeAt(subject()?.seed ?? 0, make));
  const counts = any.length ? [] : namedNumbers(name, [], false).map((values) => values.map(String));
  const plain = formats.every((format) => WORDY.test(format)) ? PLAIN_TEXTS.slice(path.at(-1) === '*' ? 1 : 0) : [];
  return [
    isField ? own.map(ofSubject) : [],
    [...any.map(faked), ...any.map((make) => faked(sized(make, frame))), ...counts],
    plain.map((make) => frame.affixed(faked(sized(frame.fixed ? word : make, frame)))),
  ];
}

/** What `sample` tries first: values that fit the key's name, and then plain words and small numbers. */
export const vocabulary: Vocabulary = {
  word: faked(word),

  suggest(part, path, search) {
    const { kind, checks } = part;
    const whole = kind === 'integer';
    if (kind === 'string' || kind === 'unknown' || kind === 'json' || kind === 'foreign')
      return texts(part, path, search);
    if (kind === 'date') return [[], moments(nameAt(path), checks)];
    if (whole || kind === 'number' || kind === 'anyNumber')
      return [[], namedNumbers(nameAt(path), checks, whole), plainNumbers(checks, whole)];
    return [];
  },
};
