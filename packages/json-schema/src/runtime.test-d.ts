import type { DocumentHelper } from '@kit/core/internal';
import { expectTypeOf, test } from 'vitest';
import type * as runtime from './runtime.js';

test('it has each helper that generated code may name', () => {
  expectTypeOf<keyof typeof runtime>().toEqualTypeOf<DocumentHelper>();
});
