import { encoder, type InferInput } from '@kit/core';
import * as k from '@kit/fluent';
import { expectTypeOf, test } from 'vitest';

test('an encoder swaps the types of its schema', () => {
  const back = encoder(k.object({ at: k.string().toDate(), page: k.integer().default(1) }));
  expectTypeOf<InferInput<typeof back>>().toEqualTypeOf<{ at: Date; page: number }>();
  expectTypeOf(back.parse({})).toEqualTypeOf<{ at: string; page?: number | undefined }>();
});
