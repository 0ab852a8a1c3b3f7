import swagger from '@fastify/swagger';
import { Field, MapSchema } from '@kit/class';
import kit, { swaggerTransform, type KitTypeProvider } from '@kit/fastify';
import * as k from '@kit/fluent';
import Fastify from 'fastify';
import { expectTypeOf, test } from 'vitest';

class User extends MapSchema {
  name = Field.string();
}

test('a handler is typed by its schemas', () => {
  const app = Fastify().withTypeProvider<KitTypeProvider>();
  app.register(kit);
  app.register(swagger, { openapi: {}, transform: swaggerTransform });
  const schema = {
    body: User,
    querystring: k.object({ page: k.integer().default(1) }),
    params: { type: 'object' },
    response: { 200: k.object({ id: k.integer(), role: k.string().default('a') }) },
  };
  app.post('/', { schema }, ({ body, query, params }) => {
    expectTypeOf(body).toEqualTypeOf<{ name: string }>();
    expectTypeOf(query).toEqualTypeOf<{ page: number }>();
    expectTypeOf(params).toBeUnknown();
    return { id: 1 };
  });
  // @ts-expect-error an id is a number
  app.post('/', { schema }, () => ({ id: '1' }));
});
