import { fieldValidator, fieldValidatorAsync, SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { expect, test } from 'vitest';

test('it gives the first message, or undefined', () => {
  expect(['a@b.co', 'a'].map(fieldValidator(k.string().min(3).email()))).toEqual([
    undefined,
    'Expected at least 3 characters',
  ]);
});

test('a label starts built-in messages, and fills {name} in others', () => {
  const label = 'Email';
  expect([undefined, 'a'].map(fieldValidator(k.string().email(), { label }))).toEqual([
    'Email is required',
    'Email: expected an email address',
  ]);
  expect(fieldValidator(k.string().email('Check {name}'), { label })('a')).toBe('Check Email');
  expect(fieldValidator(k.string(), { label, messages: { required: '{name} fehlt' } })(undefined)).toBe('Email fehlt');
});

test('the async form waits, and passes the context', async () => {
  const free = k.string().refineAsync(async (name, ctx) => !ctx.context.includes(name), 'Taken');
  expect(await Promise.all(['ada', 'bob'].map(fieldValidatorAsync(free, { context: ['ada'] })))).toEqual([
    'Taken',
    undefined,
  ]);
  expect(() => fieldValidator(free)('ada')).toThrow(SchemaError);
});
