import { expect, test } from 'vitest';
import { bundle, gzippedBytes } from '../size.js';
import { formsModule } from './programs.js';

test('200 compiled schemas take at most 35,000 bytes', () => {
  expect(gzippedBytes(bundle(formsModule('kit compile', 200)))).toBeLessThanOrEqual(35_000);
});
