import '@kit/json-schema/register';
import { coerce } from '@kit/core';
import { email, integer, list, max, min, minLength, object, strict, string, withDefault } from '@kit/rules';
import { Hono, type Context } from 'hono';
import { openAPIRouteHandler, validator } from 'hono-openapi';

const NewUser = object({ name: string([minLength(1)]), email: string([email()]) }, [strict()]);

// A query string is text: `coerce` reads it as the schema's types.
const Search = coerce(
  object({ limit: integer([min(1), max(100), withDefault(20)]), tag: list(string(), [withDefault([])]) }),
);

/** Without this, the 400 would also repeat the request's data, passwords included. */
function listIssues(result: { success: boolean; error?: unknown }, c: Context): Response | undefined {
  return result.success ? undefined : c.json({ issues: result.error }, 400);
}

export const app = new Hono()
  .post('/users', validator('json', NewUser, listIssues), (c) => c.json(c.req.valid('json'), 201))
  .get('/users', validator('query', Search, listIssues), (c) => c.json(c.req.valid('query')));

app.get('/openapi.json', openAPIRouteHandler(app));
