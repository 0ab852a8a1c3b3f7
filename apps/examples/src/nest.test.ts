import { afterAll, expect, test } from 'vitest';
import { createApp } from './nest.js';
import { expectValidOpenApi, json, statusAndBody } from './testing/http.js';

const app = await createApp();
await app.listen(0, '127.0.0.1');
afterAll(() => app.close());
const send = async (path, body) => statusAndBody(fetch((await app.getUrl()) + path, json(body)));

test('a good body and query arrive parsed', async () => {
  expect(await send('/cats', { name: ' Tom ', id: 9 })).toEqual([201, { id: 1, name: 'Tom', age: 0 }]);
  await send('/cats', { name: 'Kit' });
  expect(await send('/cats?limit=1')).toMatchObject([200, [{ name: 'Tom' }]]);
});

test('bad ones get a 400', async () => {
  expect(await send('/cats', { name: 'Tom', age: -1 })).toMatchObject([
    400,
    { message: [expect.stringMatching(/^age: /)] },
  ]);
  expect(await send('/cats?limit=many')).toMatchObject([400, { message: [expect.stringMatching(/^limit: /)] }]);
});

test('Swagger shows the body, the query and the reply', async () => {
  const [, document] = await send('/docs-json');
  await expectValidOpenApi(document);
  const { get, post } = document.paths['/cats'];
  expect(post.requestBody.content['application/json'].schema).toMatchObject({
    properties: { name: { type: 'string' }, age: { minimum: 0, default: 0 } },
    required: ['name'],
  });
  expect(post.responses[201].content['application/json'].schema.required).toEqual(['id', 'name', 'age']);
  expect(get.parameters).toMatchObject([{ name: 'limit', in: 'query', required: false, schema: { maximum: 100 } }]);
});
