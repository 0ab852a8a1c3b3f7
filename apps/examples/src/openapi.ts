import { sValidator } from '@hono/standard-validator';
import { coerce } from '@kit/core';
import * as k from '@kit/fluent';
import { toJsonSchemas, type JsonSchema } from '@kit/json-schema';
import { Hono, type Context } from 'hono';

const Status = k.enum(['open', 'shipped']);
const Line = k.object({ sku: k.string().trim().min(1).max(20), count: k.integer().min(1).default(1) });
const Payment = k.union([
  k.object({ method: k.literal('card'), number: k.string().creditCard() }),
  k.object({ method: k.literal('invoice'), email: k.string().email() }),
]);
const NewOrder = k.object({ lines: k.array(Line).min(1), payment: Payment });
const Order = k.object({ id: k.integer(), status: Status, lines: k.array(Line) });
const Orders = k.array(Order);
const Problem = k.object({ messages: k.array(k.string()) });

// The parts of a URL are text: `coerce` reads them as these types, and the document shows the types.
const Search = coerce(
  k.object({ status: Status.optional(), limit: k.integer().min(1).max(100).default(20).describe('The most to list') }),
);
const Address = coerce(k.object({ id: k.integer().min(1) }));

function refuse(
  result: { success: boolean; error?: readonly { message: string }[] },
  c: Context,
): Response | undefined {
  return result.success ? undefined : c.json({ messages: result.error?.map(({ message }) => message) }, 400);
}

/** A service that keeps its orders in memory, and serves its own description. */
export function createService(): Hono {
  const orders: k.Infer<typeof Orders> = [];
  return new Hono()
    .get('/orders', sValidator('query', Search, refuse), (c) => {
      const { status, limit } = c.req.valid('query');
      return c.json(orders.filter((order) => !status || order.status === status).slice(0, limit));
    })
    .post('/orders', sValidator('json', NewOrder, refuse), (c) => {
      orders.push({ id: orders.length + 1, status: 'open', lines: c.req.valid('json').lines });
      return c.json(orders.at(-1), 201);
    })
    .get('/orders/:id', sValidator('param', Address, refuse), (c) => {
      const order = orders[c.req.valid('param').id - 1];
      return order ? c.json(order) : c.json({ messages: ['No such order'] }, 404);
    })
    .get('/openapi.json', (c) => c.json(describeService()));
}

/** Each key of an object's schema as a parameter. */
function parameters(place: 'query' | 'path', { properties, required = [] }: JsonSchema): JsonSchema[] {
  return Object.entries(properties as Record<string, JsonSchema>).map(([name, schema]) => ({
    name,
    in: place,
    required: (required as string[]).includes(name),
    schema,
  }));
}

function json(name: string, description: string): JsonSchema {
  return { description, content: { 'application/json': { schema: { $ref: `#/components/schemas/${name}` } } } };
}

/** The OpenAPI 3.1 document. Its schemas are of draft 2020-12, the default target. */
export function describeService(): JsonSchema {
  const {
    Search: search,
    Address: address,
    ...schemas
  } = toJsonSchemas(
    { Status, Line, Payment, NewOrder, Order, Orders, Problem, Search, Address },
    // A request is described as it arrives, and a response as Kit gives it.
    { unrepresentable: 'checks', io: { Order: 'output', Orders: 'output', Problem: 'output' } },
  );
  const invalid = { 400: json('Problem', 'The request is not valid') };
  return {
    openapi: '3.1.0',
    info: { title: 'Orders', version: '1.0.0' },
    paths: {
      '/orders': {
        get: { parameters: parameters('query', search), responses: { 200: json('Orders', 'The orders'), ...invalid } },
        post: {
          requestBody: { ...json('NewOrder', 'What to order'), required: true },
          responses: { 201: json('Order', 'The new order'), ...invalid },
        },
      },
      '/orders/{id}': {
        get: {
          parameters: parameters('path', address),
          responses: { 200: json('Order', 'The order'), 404: json('Problem', 'There is no such order'), ...invalid },
        },
      },
    },
    components: { schemas },
  };
}
