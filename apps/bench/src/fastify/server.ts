// One server in a process of its own, so that neither shapes the other's optimised code.
import type { AddressInfo } from 'node:net';
import type { AnySchema } from '@kit/core';
import kit from '@kit/fastify';
import * as k from '@kit/fluent';
import { toJsonSchema } from '@kit/json-schema';
import Fastify from 'fastify';
import { CLOCKS } from '../clock.js';

const isKit = process.argv[2] === 'kit';

const Draft = k.object({
  email: k.string().email(),
  note: k.string().max(200).optional(),
  items: k.array(k.object({ sku: k.string().min(1), quantity: k.integer().min(1), price: k.number().min(0) })).min(1),
});
const Order = Draft.extend({ id: k.integer(), status: k.enum(['open', 'paid']) });
const Shop = k.object({ shop: k.integer() });
const Page = k.object({ limit: k.integer().min(1).max(100).default(10), status: k.enum(['open', 'paid']) });

const orders = Array.from({ length: 100 }, (_, id) => ({
  email: `buyer${id}@example.com`,
  items: [{ sku: `SKU-${id}`, quantity: 2, price: 19.5 }],
  id,
  status: 'open',
  margin: 0.3,
}));

const given = (schema: AnySchema): unknown => (isKit ? schema : toJsonSchema(schema, { target: 'draft-07' }));

const app = Fastify();
if (isKit) await app.register(kit);
app.post(
  '/:shop/orders',
  { schema: { params: given(Shop), body: given(Draft), response: { 200: given(Order) } } },
  ({ body }) => ({ ...(body as object), id: 1, status: 'open', margin: 0.3 }),
);
app.get(
  '/:shop/orders',
  { schema: { params: given(Shop), querystring: given(Page), response: { 200: given(k.array(Order)) } } },
  ({ query }) => orders.slice(0, (query as { limit: number }).limit),
);
await app.listen({ host: '127.0.0.1', port: 0 });

process.on('message', () => process.send!(CLOCKS.cpu()));
process.on('disconnect', () => process.exit());
process.send!((app.server.address() as AddressInfo).port);
