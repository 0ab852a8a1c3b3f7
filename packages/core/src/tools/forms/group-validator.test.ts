import { groupValidator, SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { expect, test } from 'vitest';

const group = () =>
  groupValidator(
    { password: k.string().min(3), again: k.string().refine((text, ctx) => text === ctx.parent.password, 'Differs') },
    { labels: { password: 'Password' } },
  );

test('validate gives the first message of each invalid field', async () => {
  expect(group().validate({ password: 'abc', again: 'abc' })).toStrictEqual({});
  const errors = { password: 'Password is required', again: 'Differs' };
  expect(group().validate({ again: '' })).toStrictEqual(errors);
  expect(await group().validateAsync({ again: '' })).toStrictEqual(errors);
  expect(Object.keys(group().validate(null))).toEqual(['password', 'again']);
});

test('one field can read the others', async () => {
  expect(group().field('again')('abc', { password: 'abc' })).toBeUndefined();
  expect(await group().fieldAsync('again')('abd', { password: 'abc' })).toBe('Differs');
  expect(() => group().field('toString')).toThrow(SchemaError);
});
