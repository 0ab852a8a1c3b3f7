import { Validator } from '@seriousme/openapi-schema-validator';
import { expect } from 'vitest';

/** The options of `fetch` for a JSON body, or none for a GET. */
export const json = (body) =>
  body && { method: 'POST', body: JSON.stringify(body), headers: { 'content-type': 'application/json' } };

export async function statusAndBody(pending) {
  const response = await pending;
  return [response.status, await response.json()];
}

/** An outside validator checks the document as it would be served, and follows its references. */
export async function expectValidOpenApi(document) {
  expect(await new Validator().validate(JSON.parse(JSON.stringify(document)))).toEqual({ valid: true });
}
