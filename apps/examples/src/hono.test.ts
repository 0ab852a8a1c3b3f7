import { expect, test } from 'vitest';
import { app } from './hono.js';
import { expectValidOpenApi, json, statusAndBody } from './testing/http.js';

const send = (path, body) => statusAndBody(app.request(path, json(body)));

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

test('the document shows the body and the query', async () => {
  const [, document] = await send('/openapi.json');
  await expectValidOpenApi(document);
  const { get, post } = document.paths['/users'];
  expect(post.requestBody.content['application/json'].schema.required).toEqual(['name', 'email']);
  expect(get.parameters).toMatchObject([{ name: 'limit', schema: { type: 'integer' } }, { name: 'tag' }]);
});
