import swagger from '@fastify/swagger';
import kit, { swaggerTransform, type KitTypeProvider } from '@kit/fastify';
import * as k from '@kit/fluent';
import { tagged } from '@kit/variant';
import Fastify from 'fastify';

const Payment = tagged('method', {
  card: k.object({ number: k.string().creditCard() }),
  invoice: k.object({ email: k.string().email() }),
}).meta({ id: 'Payment' });

const payer = Payment.match({ card: ({ number }) => `Card ${number.slice(-4)}`, invoice: ({ email }) => email });

const schema = {
  params: k.object({ id: k.integer().min(1) }),
  body: Payment,
  response: { 200: k.object({ id: k.integer(), payer: k.string() }) },
};

export const app = Fastify().withTypeProvider<KitTypeProvider>();
await app.register(kit);
await app.register(swagger, { openapi: { openapi: '3.1.0' }, transform: swaggerTransform });

// The reply's schema leaves the card's number out.
app.post('/orders/:id/payment', { schema }, ({ params, body }) => ({ ...body, id: params.id, payer: payer(body) }));
