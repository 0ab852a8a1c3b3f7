import * as k from '@kit/fluent';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const atoms = [
  'a',
  'B',
  '-',
  '.',
  '\\d',
  '\\w',
  '\\.',
  '\\$',
  '\\(',
  '[a-c]',
  '[^a]',
  '[(?:]',
  '\\x61',
  'é',
  '😀',
  '\\b',
];
const repeats = ['', '', '', '?', '*', '+', '{2}', '{0}', '{1,2}', '{2,}', '+?', '{2}?', '{30}'];
const piece = fc.tuple(fc.constantFrom(...atoms), fc.constantFrom(...repeats)).map((parts) => parts.join(''));
const run = fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join(''));
const source = fc
  .tuple(
    fc.constantFrom('^', '^', '^', ''),
    run,
    fc.constantFrom('', '', '(?:#)?', '(?:#)*', '(?:#)', '(#)\\1', '|#', '(?!#)', '(?:#){2}'),
    run,
    fc.constantFrom('$', '$', '$', ''),
  )
  .map(([start, first, group, second, end]) => start + first + group.replace('#', () => second) + end);
const text = fc.string({ unit: fc.constantFrom(...'aaabB1-.$(\né😀'), maxLength: 4 });

test('a pattern takes exactly what its regular expression takes', () => {
  let matched = 0;
  fc.assert(
    fc.property(
      source,
      fc.constantFrom('', 'i', 'u', 'm', 's'),
      fc.array(text, { minLength: 40, maxLength: 40 }),
      (body, flags, texts) => {
        let pattern;
        try {
          pattern = new RegExp(body, flags);
        } catch {
          return;
        }
        const { is } = k.string().regex(pattern);
        const expected = texts.filter((value) => pattern.test(value));
        matched += expected.length;
        expect(texts.filter(is)).toEqual(expected);
      },
    ),
    { seed: 5, numRuns: 1500 },
  );
  expect(matched).toBeGreaterThan(2000);
});

test.each([
  [/^[A-Z]{3}-\d{4}$/, ['ABC-1234'], ['ABC-123', 'ABC-12345', 'ABÇ-1234', 'ABC-1234\n']],
  [/^\d{5}(?:-\d{4})?$/, ['12345', '12345-6789'], ['1234', '12345-']],
  [/^[a-z]+z$/, ['abz', `${'a'.repeat(50)}z`], ['z', 'aba']],
])('%s', (pattern, good, bad) => {
  expect([...good, ...bad].filter(k.string().regex(pattern).is)).toEqual(good);
});
