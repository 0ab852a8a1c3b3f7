import { expect, test } from 'vitest';
import { describeApi, handler } from './orpc.js';
import { expectValidOpenApi, json, statusAndBody } from './testing/http.js';

const send = async (path, body) =>
  statusAndBody((await handler.handle(new Request(`http://localhost${path}`, json(body)))).response);

test('a good body and path arrive parsed', async () => {
  expect(await send('/planets', { name: ' Venus ' })).toEqual([200, { id: 1, name: 'Venus', moons: [] }]);
  expect(await send('/planets/3')).toMatchObject([200, { id: 3 }]);
});

test('bad ones get a 400 that lists the issues', async () => {
  expect(await send('/planets', { name: ' ' })).toMatchObject([400, { data: { issues: [{ path: ['name'] }] } }]);
  expect(await send('/planets/x')).toMatchObject([400, { data: { issues: [{ path: ['id'] }] } }]);
});

test('the document shows the path, the body and the reply', async () => {
  const document = await describeApi();
  await expectValidOpenApi(document);
  const { requestBody, responses } = document.paths['/planets'].post;
  expect(requestBody.content['application/json'].schema.required).toEqual(['name']);
  expect(responses[200].content['application/json'].schema.required).toContain('id');
  expect(requestBody.content['application/json'].schema.properties.moons.items.required).toEqual(['name']);
  expect(document.paths['/planets/{id}'].get.parameters).toMatchObject([{ name: 'id', schema: { type: 'integer' } }]);
});
