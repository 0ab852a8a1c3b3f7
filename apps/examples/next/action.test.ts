import { JSDOM } from 'jsdom';
import next from 'next';
import { encodeReply } from 'next/dist/compiled/react-server-dom-turbopack/client.edge.js';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';

const dir = import.meta.dirname;
const server = createServer();
let origin;

beforeAll(async () => {
  vi.stubEnv('NODE_ENV', 'production');
  vi.stubEnv('NEXT_TELEMETRY_DISABLED', '1');
  execFileSync(process.execPath, ['../node_modules/next/dist/bin/next', 'build'], { cwd: dir });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  origin = `http://127.0.0.1:${port}`;
  const app = next({ dir, hostname: '127.0.0.1', port });
  await app.prepare();
  server.on('request', app.getRequestHandler());
});

afterAll(() => server.close());

/** Sends the page's form as a browser without scripts does: with React's hidden fields, and an untouched file input. */
async function submit(fields) {
  const { document } = new JSDOM(await (await fetch(origin)).text()).window;
  const body = new FormData();
  for (const { name, value } of document.querySelectorAll('[type=hidden]')) body.set(name, value);
  for (const [name, value] of Object.entries({ photo: new File([], ''), ...fields })) body.set(name, value);
  return fetch(origin, { method: 'POST', body, headers: { origin }, redirect: 'manual' });
}

test('a good form reaches the action parsed', async () => {
  const target = async (fields) => (await submit({ email: 'a@b.co', ...fields })).headers.get('location');
  expect(await target({})).toBe('/?news=false&photo=none');
  expect(await target({ news: 'on', photo: new File(['abc'], 'a.png') })).toBe('/?news=true&photo=3');
});

test('a bad one comes back with its message', async () => {
  expect(await (await submit({ email: 'ada' })).text()).toContain('<p>Enter your email address</p>');
});

test('so it does when a script calls the action, and React has to serialize the result', async () => {
  const [, id] = /&quot;id&quot;:&quot;(\w+)/.exec(await (await fetch(origin)).text());
  const form = new FormData();
  form.set('email', 'ada');
  const body = await encodeReply([undefined, form]);
  const response = await fetch(origin, { method: 'POST', body, headers: { origin, 'next-action': id } });
  expect(await response.text()).toContain('{"email":["Enter your email address"]}');
});
