import { coerce, type CoerceOptions, type Infer, type InferInput, type Schema } from '@kit/core';
import * as k from '@kit/fluent';
import { expectTypeOf, test } from 'vitest';

const Order = k.object({
  size: k.enum(['s', 'm']),
  count: k.integer().default(1),
  gift: k.boolean(),
  lines: k.array(k.object({ day: k.date().nullable() })),
  range: k.tuple([k.string(), k.number()]),
  tags: k.set(k.string()),
});

test('a form’s values have the keys of its schema, and may be text', () => {
  const Form = coerce(Order, { from: 'form' });
  expectTypeOf<Infer<typeof Form>>().toEqualTypeOf<Infer<typeof Order>>();
  expectTypeOf<InferInput<typeof Form>>().toEqualTypeOf<{
    size: 's' | 'm' | '';
    count?: number | string | undefined;
    gift: boolean | string;
    lines: { day: Date | string | null }[];
    range: [string, number | string];
    tags: string[];
  }>();
  expectTypeOf(Form).toExtend<Schema<Infer<typeof Order>, unknown>>();
  expectTypeOf(coerce(k.object({ data: k.json() }), { from: 'form' }).is).guards.toHaveProperty('data');
});

test('any other input is unknown', () => {
  interface Mine extends CoerceOptions {
    readonly note?: string;
  }
  type Open = Schema<Infer<typeof Order>, unknown>;
  expectTypeOf(coerce(Order)).toEqualTypeOf<Open>();
  expectTypeOf(coerce<typeof Order>(Order, { separator: ',' })).toEqualTypeOf<Open>();
  expectTypeOf(coerce(Order, { separator: ',' })).toEqualTypeOf<Open>();
  expectTypeOf(coerce(Order, {} as CoerceOptions)).toEqualTypeOf<Open>();
  expectTypeOf(coerce(Order, {} as Mine)).toEqualTypeOf<Open>();
  expectTypeOf([Order].map(coerce)).toEqualTypeOf<Open[]>();
  // @ts-expect-error there is no such option
  coerce(Order, { form: true });
});

test('a box that must be ticked may start unticked', () => {
  const Form = coerce(k.object({ terms: k.literal(true) }), { from: 'form' });
  expectTypeOf<InferInput<typeof Form>>().toEqualTypeOf<{ terms: boolean | string }>();
  expectTypeOf(Form.parse({})).toEqualTypeOf<{ terms: true }>();
});
