import { expect, test } from 'vitest';
import { submit } from './form.js';

test('a valid form is sent', async () => {
  expect(await submit({ email: 'a@b.co', password: '12345678', again: '12345678' })).toEqual({
    sent: true,
    errors: {},
  });
});

test('an invalid one is not, and each field gets its message', async () => {
  expect(await submit({ email: 'a', password: '12345678', again: '1' })).toEqual({
    sent: false,
    errors: { email: 'Enter your email address', again: 'The passwords differ' },
  });
});
