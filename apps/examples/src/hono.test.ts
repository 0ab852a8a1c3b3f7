import { expect, test } from 'vitest';
import { app } from './hono.js';

async function send(path, body) {
  const init = body && { method: 'POST', body: JSON.stringify(body), headers: { 'content-type': 'application/json' } };
  const response = await app.request(path, init);
  return [response.status, await response.json()];
}

test('a good body and query arrive typed', async () => {
  expect(await send('/users', { name: 'Ada', email: 'a@b.co' })).toEqual([201, { name: 'Ada', email: 'a@b.co' }]);
  expect(await send('/users?limit=5&tag=a')).toEqual([200, { limit: 5, tag: ['a'] }]);
  expect(await send('/users?limit=&tag=a&tag=b')).toEqual([200, { limit: 20, tag: ['a', 'b'] }]);
});

test('bad ones get a 400 that lists the issues', async () => {
  expect(await send('/users', { name: 'Ada', emial: 'a@b.co' })).toMatchObject([
    400,
    {
      issues: [
        { path: ['email'], code: 'required' },
        { path: ['emial'], code: 'unknown_key' },
      ],
    },
  ]);
  expect(await send('/users?limit=many')).toMatchObject([400, { issues: [{ path: ['limit'], code: 'invalid_type' }] }]);
});
