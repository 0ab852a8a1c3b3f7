import { deepStrictEqual, equal } from 'node:assert/strict';
import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import { isChosen, type Settings } from '../settings.js';
import { printTable, times } from '../table.js';

const CONNECTIONS = 8;
/** Requests are pipelined, so that the server is never idle and the client costs little. */
const BATCH = 10;
/** A round is this many times `--ms`, since it must hold many requests. */
const STRETCH = 10;
const WARM_ROUNDS = 5;

const item = { sku: 'SKU-1', quantity: 2, price: 19.5 };
const order = { email: 'buyer@example.com', note: 'Ring twice', items: [item, item, item] };

interface Route {
  readonly name: string;
  readonly path: string;
  readonly body?: string;
}

const ROUTES: readonly Route[] = [
  { name: 'POST an order', path: '/7/orders', body: JSON.stringify(order) },
  { name: 'GET 1 order', path: '/7/orders?status=open&limit=1' },
  { name: 'GET 20 orders', path: '/7/orders?status=open&limit=20' },
];

interface Server {
  readonly child: ChildProcess;
  readonly port: number;
}

async function start(name: string): Promise<Server> {
  const child = fork(new URL('fastify/server.js', import.meta.url), [name]);
  const [port] = (await once(child, 'message')) as [number];
  return { child, port };
}

async function now({ child }: Server, { clock }: Settings): Promise<number> {
  if (clock === 'wall') return performance.now();
  child.send('time');
  return ((await once(child, 'message')) as [number])[0];
}

async function answerOf({ port }: Server, { path, body }: Route): Promise<unknown> {
  const post = body ? { method: 'POST', body, headers: { 'content-type': 'application/json' } } : {};
  const reply = await fetch(`http://127.0.0.1:${port}${path}`, post);
  equal(reply.status, 200);
  return reply.json();
}

/** Sends batches over one connection until the time is up, and counts the replies. */
async function load({ port }: Server, { path, body }: Route, until: number): Promise<number> {
  const rest = body ? `content-type: application/json\r\ncontent-length: ${body.length}\r\n\r\n${body}` : '\r\n';
  const request = `${body ? 'POST' : 'GET'} ${path} HTTP/1.1\r\nhost: localhost\r\n${rest}`;
  const batch = Buffer.from(request.repeat(BATCH));
  const status = 'HTTP/1.1 ';
  const socket = connect({ port, host: '127.0.0.1', noDelay: true }).setEncoding('latin1');
  let [replies, tail] = [0, ''];
  socket.write(batch);
  for await (const chunk of socket as AsyncIterable<string>) {
    const parts = (tail + chunk).split(status);
    replies += parts.length - 1;
    tail = parts.at(-1)!.slice(1 - status.length);
    if (parts.length === 1 || replies % BATCH) continue;
    if (performance.now() >= until) break;
    socket.write(batch);
  }
  return replies;
}

async function rateOf(server: Server, route: Route, settings: Settings): Promise<number> {
  const begin = await now(server, settings);
  const until = performance.now() + settings.milliseconds * STRETCH;
  const counts = await Promise.all(Array.from({ length: CONNECTIONS }, () => load(server, route, until)));
  return (counts.reduce((a, b) => a + b) / ((await now(server, settings)) - begin)) * 1000;
}

/** The same routes under `@kit/fastify` and under Fastify's own ajv and fast-json-stringify, in turns. */
export async function compareRoutes(settings: Settings): Promise<void> {
  const [kit, ajv] = await Promise.all([start('kit'), start('ajv')]);
  try {
    const rows = [['Route', 'Kit, requests/s', 'ajv, requests/s', 'Kit / ajv']];
    for (const route of ROUTES.filter(({ name }) => isChosen(name, settings))) {
      deepStrictEqual(await answerOf(kit, route), await answerOf(ajv, route));
      let [ours, theirs] = [0, 0];
      for (let round = 0; round < WARM_ROUNDS + settings.rounds; round++) {
        ours = Math.max(ours, await rateOf(kit, route, settings));
        theirs = Math.max(theirs, await rateOf(ajv, route, settings));
      }
      rows.push([route.name, ours.toFixed(0), theirs.toFixed(0), times(ours / theirs)]);
    }
    if (rows.length > 1) printTable('Fastify', rows);
  } finally {
    for (const { child } of [kit, ajv]) child.disconnect();
  }
}
