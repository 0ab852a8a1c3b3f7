import { inspect, type Description, type FieldDescription } from '@kit/core';
import * as k from '@kit/fluent';
import { expectTypeOf, test } from 'vitest';

test('a description narrows by its kind', () => {
  const description = inspect(k.string());
  // @ts-expect-error only an object has fields
  expectTypeOf(description.fields);
  if (description.kind === 'object') expectTypeOf(description.fields).toEqualTypeOf<readonly FieldDescription[]>();
  if (description.kind === 'array') expectTypeOf(description).toEqualTypeOf<Description<'array'>>();
});
