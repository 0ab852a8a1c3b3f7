import { expect, test } from 'vitest';
import { bundle, gzippedBytes, SIGN_UP } from './size.js';

test.each([
  ['kit compile', 3_000],
  ['@kit/rules', 8_500],
  ['@kit/sugar', 22_200],
  ['@kit/class', 41_200],
  ['@kit/fluent', 34_500],
])('a sign-up schema with %s takes at most %i bytes', (name, ceiling) => {
  expect(gzippedBytes(bundle(SIGN_UP[name]))).toBeLessThanOrEqual(ceiling);
});

test('a bundle of rules holds no kind or format that it does not use', () => {
  expect(bundle(SIGN_UP['@kit/rules']).match(/"(?:email|union|tuple|record|isoDate|ipv6|lazy)"/g)).toEqual(['"email"']);
});
