import { useForm as useConform } from '@conform-to/react/future';
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { Field, MapSchema } from '@kit/class';
import { coerce } from '@kit/core';
import * as k from '@kit/fluent';
import { useForm } from 'react-hook-form';
import { expectTypeOf } from 'vitest';

class Order extends MapSchema {
  count = Field.integer();
  lines = Field.list(k.object({ day: k.date() }));
}
const Form = coerce(Order, { from: 'form' });
type Output = { count: number; lines: { day: Date }[] };

const form = useForm({ resolver: standardSchemaResolver(Form), defaultValues: { count: '' } });
expectTypeOf(form.watch('lines.0.day')).toEqualTypeOf<Date | string>();
form.handleSubmit((order) => expectTypeOf(order).toEqualTypeOf<Output>());
// @ts-expect-error there is no such field
form.register('cuont');

const { fields } = useConform(Form, {
  defaultValue: { count: 1 },
  onSubmit: (_, { value }) => void expectTypeOf(value).toEqualTypeOf<Output>(),
});
expectTypeOf(fields).toHaveProperty('count');
expectTypeOf(fields).not.toHaveProperty('cuont');
