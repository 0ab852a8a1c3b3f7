import type { CheckDescription, Description } from '@kit/core';
import fc from 'fast-check';
import { paramsOf, sizeLeft, sizeOf, type Checks, type Size } from '../limits.js';
import { formatted, type Texts } from './formats.js';
import { matching } from './patterns.js';

const LETTER = fc.integer({ min: 97, max: 122 }).map((code) => String.fromCharCode(code));

/** Mostly letters, with some of what trips programs up. */
const CHARACTER = fc.oneof(
  { withCrossShrink: true },
  { weight: 9, arbitrary: LETTER },
  { weight: 1, arbitrary: fc.constantFrom(...Array.from('AMZ0179 -_.,\'"&<é名😀')) },
);

/** Lower-case letters, for names and keys. */
export const WORD = fc.string({ unit: LETTER, minLength: 3, maxLength: 8 });

/** Cuts a text to its bounds, or repeats the character at one end. Patterns and formats often allow either. */
function fitted(text: string, min: number, max: number, atStart: boolean): string {
  const points = Array.from(text);
  if (points.length > max) return (atStart ? points.slice(points.length - max) : points.slice(0, max)).join('');
  const filling = (points.at(atStart ? 0 : -1) ?? 'a').repeat(Math.max(min - points.length, 0));
  return atStart ? filling + text : text + filling;
}

/** Characters of each class that `characterClasses` counts. */
const CLASSES: Readonly<Record<string, string>> = {
  lower: 'abcdwxyz',
  upper: 'ABCDWXYZ',
  digit: '0123456789',
  symbol: '!#%+-?@_',
};

/** In plain letters, bytes and graphemes are as many as characters. */
function asLength(check: CheckDescription): CheckDescription {
  const counts = check.name === 'byteLength' || check.name === 'graphemes';
  return counts ? { ...check, name: 'min' in check.params ? 'min' : 'max' } : check;
}

/** What the checks fix of a text. `min` and `max` bound the rest, to which `affixed` adds the fixed parts. */
export function frameOf(checks: Checks): Size & { size: Size; fixed: number; affixed: (texts: Texts) => Texts } {
  const size = sizeOf(checks.map(asLength));
  const [prefix, suffix] = ['startsWith', 'endsWith'].map((name) =>
    paramsOf<string>(checks, name, 'text').reduce(
      (longest, text) => (text.length > longest.length ? text : longest),
      '',
    ),
  ) as [string, string];
  const middle = paramsOf<string>(checks, 'includes', 'text').join('');
  const fixed = Array.from(prefix + middle + suffix).length;
  const affixed = (texts: Texts): Texts => (fixed ? texts.map((text) => prefix + text + middle + suffix) : texts);
  return { ...sizeLeft(size, fixed), size, fixed, affixed };
}

export function strings({ checks, meta }: Description): Texts[] {
  const { min, max, size, fixed, affixed } = frameOf(checks);
  const patterns = checks.flatMap(({ name, pattern }) => (name === 'pattern' ? [matching(pattern!, size.min)] : []));
  // An imported `format` that is not asserted still says what is plausible.
  const hinted = typeof meta.format === 'string' ? formatted(meta.format) : [];
  const formats = checks.flatMap(({ name, params, pattern }) => {
    const known = name === 'format' ? formatted(params.format as string, params, pattern) : [];
    return known.length || name !== 'format' || !pattern ? known : matching(pattern, size.min);
  });
  const classes = checks.flatMap(({ name, params }) => {
    if (name !== 'characterClasses') return [];
    const [unit, length] = [fc.constantFrom(...Array.from(CLASSES[params.type as string]!)), params.min as number];
    return [[fc.string({ unit, minLength: length, maxLength: length })]];
  });
  // One piece for each demand, as for the rules of a password.
  const pieces = [formats, ...patterns, ...classes].flatMap((each) => each.slice(0, 1));
  const together = pieces.length > 1 ? [fc.tuple(...pieces).map((texts) => texts.join(''))] : [];
  const shaped = [...formats, ...hinted, ...patterns.flat(), ...together, ...classes.flat()];
  const plain = (unit: Texts): Texts =>
    affixed(fc.string({ unit, minLength: min, maxLength: Math.min(max, min + 16), size: 'max' }));
  const refitted = shaped.flatMap((texts) =>
    min > 0 || max < Infinity || fixed
      ? [false, true].map((atStart) => affixed(texts.map((text) => fitted(text, min, max, atStart))))
      : [],
  );
  const cased = paramsOf(checks, 'format', 'format').includes('uppercase');
  // Several in a row make a long hash or code that is more varied than one padded.
  const chained = (min > 1 ? shaped.slice(0, 1) : []).map((texts) =>
    affixed(fc.array(texts, { minLength: min, maxLength: min }).map((list) => fitted(list.join(''), min, min, false))),
  );
  // Punctuation in a long text can make a careless pattern backtrack for ever.
  const wild = patterns.flat().length ? [] : [plain(CHARACTER)];
  const all = [...shaped.slice(0, 1), ...chained, ...shaped.slice(1), ...refitted, ...wild, plain(LETTER)];
  return cased ? all.map((texts) => texts.map((text) => text.toUpperCase())) : all;
}
