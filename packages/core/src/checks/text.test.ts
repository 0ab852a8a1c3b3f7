import * as k from '@kit/fluent';
import { accepted } from '@kit/testing';
import { expect, test } from 'vitest';

const TEXTS = ['', 'ab', 'AB', 'aB1', '12', 'é', 'Éé', '٣', '12\n'];

test.each([
  ['lowercase', ['', 'ab', '12', 'é', '٣', '12\n']],
  ['uppercase', ['', 'AB', '12', '٣', '12\n']],
  ['mixedCase', ['aB1', 'Éé']],
  ['digits', ['12']],
  ['letters', ['ab', 'AB']],
  ['alphanumeric', ['ab', 'AB', 'aB1', '12']],
])('%s', (method, passing) => {
  expect(accepted(k.string()[method](), TEXTS)).toEqual(passing);
});

test.each([
  ['includes', ['.a', 'a.', 'a.a']],
  ['startsWith', ['.a']],
  ['endsWith', ['a.']],
])('%s takes text, not a pattern', (method, passing) => {
  expect(accepted(k.string()[method]('.'), ['.a', 'a.', 'a.a', 'aa'])).toEqual(passing);
});
