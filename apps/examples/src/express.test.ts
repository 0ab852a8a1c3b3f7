import { once } from 'node:events';
import { afterAll, expect, test } from 'vitest';
import { app } from './express.js';
import { json, statusAndBody } from './testing/http.js';

const server = app.listen(0, '127.0.0.1');
await once(server, 'listening');
afterAll(() => server.close());
const send = (path, init) => statusAndBody(fetch(`http://127.0.0.1:${server.address().port}${path}`, init));
const form = (text) => ({ method: 'POST', body: new URLSearchParams(text) });

test('JSON, a form and a query arrive parsed', async () => {
  const wanted = { email: 'a@b.co', weekly: false, topics: ['cats'] };
  expect(await send('/subscriptions', json(wanted))).toEqual([201, wanted]);
  expect(await send('/subscribe', form('email=a@b.co&topics=cats'))).toEqual([201, wanted]);
  expect(await send('/subscriptions?limit=5')).toEqual([200, { limit: 5 }]);
});

test('bad ones get a 400 that lists the issues', async () => {
  expect(await send('/subscribe', form('email=a'))).toMatchObject([400, { issues: [{ path: ['email'] }] }]);
  expect(await send('/subscriptions', { method: 'POST' })).toMatchObject([400, { issues: [{ code: 'invalid_type' }] }]);
  expect(await send('/subscriptions?limit=0')).toMatchObject([400, { issues: [{ code: 'too_small' }] }]);
});
