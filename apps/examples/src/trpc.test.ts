import { expect, test } from 'vitest';
import { connect } from './trpc.js';

test('a procedure gets the output', async () => {
  expect(await connect().greet.query({ name: ' Ada ' })).toBe('Hello, Ada!');
});

test('bad input is refused, with its issues', async () => {
  await expect(connect().greet.query({ name: ' ', times: 9 })).rejects.toMatchObject({
    data: { code: 'BAD_REQUEST', issues: [{ path: ['name'] }, { path: ['times'], code: 'too_big' }] },
  });
});
