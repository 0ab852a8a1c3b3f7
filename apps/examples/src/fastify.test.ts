import { afterAll, expect, test } from 'vitest';
import { app } from './fastify.js';
import { expectValidOpenApi } from './testing/http.js';

await app.ready();
afterAll(() => app.close());

async function pay(id, body) {
  const response = await app.inject({ method: 'POST', url: `/orders/${id}/payment`, body });
  return [response.statusCode, response.json()];
}

test('a good request arrives parsed, and the reply is stripped', async () => {
  expect(await pay(7, { method: 'card', number: '4242424242424242' })).toEqual([200, { id: 7, payer: 'Card 4242' }]);
});

test('bad ones get a 400 that lists the issues', async () => {
  expect(await pay(7, { method: 'cash' })).toMatchObject([400, { issues: [{ path: ['method'] }] }]);
  expect(await pay(0, { method: 'invoice', email: 'a@b.co' })).toMatchObject([400, { issues: [{ path: ['id'] }] }]);
});

test('the document shows the path and each way to pay', async () => {
  const document = app.swagger();
  await expectValidOpenApi(document);
  expect(document.components.schemas.Payment.oneOf).toHaveLength(2);
  expect(document.paths['/orders/{id}/payment'].post.parameters).toMatchObject([
    { name: 'id', schema: { minimum: 1 } },
  ]);
});
