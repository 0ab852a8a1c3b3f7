import { coerce } from '@kit/core';
import * as k from '@kit/fluent';
import { toZod } from '@kit/zod';
import { OpenAPIGenerator, type ConditionalSchemaConverter, type OpenAPI } from '@orpc/openapi';
import { OpenAPIHandler } from '@orpc/openapi/fetch';
import { os } from '@orpc/server';
import { ZodToJsonSchemaConverter } from '@orpc/zod/zod4';

const Moon = k.object({ name: k.string() }).meta({ id: 'Moon' });
const Planet = k.object({ id: k.integer().min(1), name: k.string().trim().min(1), moons: k.array(Moon).default([]) });

const router = {
  find: os
    .route({ method: 'GET', path: '/planets/{id}' })
    .input(coerce(Planet.pick(['id'])))
    .output(Planet)
    .handler(({ input }) => ({ id: input.id, name: 'Earth', moons: [{ name: 'Moon' }] })),
  create: os
    .route({ method: 'POST', path: '/planets' })
    .input(Planet.omit(['id']))
    .output(Planet)
    .handler(({ input }) => ({ id: 1, ...input })),
};

export const handler = new OpenAPIHandler(router);

const kit: ConditionalSchemaConverter = {
  condition: (schema) => schema?.['~standard'].vendor === 'kit',
  convert: (schema, options) => new ZodToJsonSchemaConverter().convert(toZod(schema!), options),
};

export function describeApi(): Promise<OpenAPI.Document> {
  return new OpenAPIGenerator({ schemaConverters: [kit] }).generate(router, {
    info: { title: 'Planets', version: '1' },
  });
}
