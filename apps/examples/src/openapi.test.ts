import { Validator } from '@seriousme/openapi-schema-validator';
import Ajv2020 from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { createService } from './openapi.js';

const service = createService();
const document = await (await service.request('/openapi.json')).json();

test('the document passes a validator of OpenAPI, which would notice a broken one', async () => {
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
  const { Status: _, ...schemas } = document.components.schemas;
  expect((await new Validator().validate(structuredClone({ ...document, components: { schemas } }))).valid).toBe(false);
});

test('query parameters keep their types, bounds and defaults, and share the named schemas', () => {
  expect(Object.keys(document.components.schemas).join(' ')).toBe(
    'Status Line Payment NewOrder Order Orders Problem LineOutput',
  );
  expect(document.paths['/orders'].get.parameters).toMatchObject([
    { name: 'status', in: 'query', required: false, schema: { $ref: '#/components/schemas/Status' } },
    { name: 'limit', required: false, schema: { type: 'integer', minimum: 1, maximum: 100, default: 20 } },
  ]);
  expect(document.paths['/orders/{id}'].get.parameters).toMatchObject([{ name: 'id', in: 'path', required: true }]);
});

test('the service does what the document says', async () => {
  const ajv = new Ajv2020({ strict: false, validateFormats: false });
  const fits = ({ content }, value) => ajv.validate({ ...content['application/json'].schema, ...document }, value);
  const order = { lines: [{ sku: ' A1 ' }], payment: { method: 'invoice', email: 'a@b.co' } };
  for (const [route, path, body, status] of [
    ['/orders', '/orders', order, 201],
    ['/orders', '/orders', { ...order, lines: [{ sku: ' ' }] }, 400],
    ['/orders', '/orders?status=open&limit=5', undefined, 200],
    ['/orders', '/orders?limit=0', undefined, 400],
    ['/orders/{id}', '/orders/1', undefined, 200],
    ['/orders/{id}', '/orders/9', undefined, 404],
  ]) {
    const init = body && {
      method: 'POST',
      body: JSON.stringify(body),
      headers: { 'content-type': 'application/json' },
    };
    const response = await service.request(path, init);
    const { requestBody, responses } = document.paths[route][body ? 'post' : 'get'];
    expect([response.status, fits(responses[status], await response.json())]).toEqual([status, true]);
    if (body) expect(fits(requestBody, body)).toBe(status === 201);
  }
});
