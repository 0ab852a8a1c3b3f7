import swagger from '@fastify/swagger';
import kit, { swaggerTransform } from '@kit/fastify';
import * as k from '@kit/fluent';
import { fromJsonSchema, withJsonSchema } from '@kit/json-schema';
import { Validator } from '@seriousme/openapi-schema-validator';
import Fastify from 'fastify';
import { describe, expect, test } from 'vitest';

async function descriptionOf(openapi, routes) {
  const app = Fastify();
  await app.register(kit).register(swagger, { openapi: openapi && { openapi }, transform: swaggerTransform });
  for (const [url, schema] of Object.entries(routes)) app.post(url, { schema }, () => null);
  await app.ready();
  return JSON.parse(JSON.stringify(app.swagger()));
}

const Name = k.string().meta({ id: 'Name' });
const User = k.object({ name: Name.max(3), role: k.enum(['a', 'b']).default('a') }).meta({ id: 'User' });
const Cat = k.object({ kind: k.literal('cat'), owner: User.nullable() }).meta({ id: 'Cat' });
const Dog = k.object({ kind: k.literal('dog'), size: k.integer() }).meta({ id: 'Dog' });
const tree = (value) => {
  const Tree = k.object({ value, children: k.array(k.lazy(() => Tree)) });
  return Tree;
};

describe.each(['3.0.3', '3.1.0'])('OpenAPI %s', (version) => {
  const routes = {
    '/users/:id': {
      params: k.object({ id: k.integer() }),
      querystring: k.object({ name: Name.optional().describe('Whose'), since: k.coerce.date() }),
      headers: k.object({ 'x-key': k.string() }),
      body: User,
      response: { 200: User, 201: k.object({ at: k.date(), n: k.string().transform(Number) }), 204: k.undefined() },
    },
    '/pets': { body: k.union([Cat, Dog]), querystring: k.union([Cat, Dog]), response: { 200: k.array(Cat) } },
    '/words': { body: tree(k.string()) },
    '/numbers': { body: { content: { 'application/json': { schema: tree(k.number()) } } } },
    '/plain': { body: { type: 'object', required: ['a'] }, response: { 200: { type: 'string' } } },
    '/hidden': { hide: true, body: k.date() },
    '/bare': undefined,
  };

  test('an outside validator takes the description', async () => {
    const validator = new Validator();
    expect(await validator.validate(await descriptionOf(version, routes))).toEqual({ valid: true });
    expect(() => validator.resolveRefs()).not.toThrow();
  });

  test('it says what each route takes and gives', async () => {
    const api = await descriptionOf(version, routes);
    const at = (url, part) =>
      fromJsonSchema(
        { $ref: `api#/paths/${url.replaceAll('/', '~1')}/post/${part}/content/application~1json/schema` },
        { documents: { api } },
      );
    const users = api.paths['/users/{id}'].post;
    expect(users.requestBody.content['application/json'].schema).toEqual({ $ref: '#/components/schemas/User' });
    expect([{ name: 'a' }, { name: 'long' }].map(at('/users/{id}', 'requestBody').is)).toEqual([true, false]);
    expect([{ name: 'a', role: 'a' }, { name: 'a' }].map(at('/users/{id}', 'responses/200').is)).toEqual([true, false]);
    expect(users.responses[204].content).toBeUndefined();
    const listed = ({ parameters }) => parameters.map((each) => `${each.in} ${each.name}${each.required ? '' : '?'}`);
    expect(listed(users)).toEqual(['query name?', 'query since', 'path id', 'header x-key']);
    expect(users.parameters[0].description).toBe('Whose');
    expect(listed(api.paths['/pets'].post)).toEqual(['query kind', 'query owner?', 'query size?']);
    expect(api.paths['/pets'].post.requestBody.content['application/json'].schema.discriminator).toEqual({
      propertyName: 'kind',
      mapping: { cat: '#/components/schemas/Cat', dog: '#/components/schemas/Dog' },
    });
    const nested = (value) => ({ value, children: [{ value, children: [] }] });
    expect([nested('a'), nested(1)].map(at('/words', 'requestBody').is)).toEqual([true, false]);
    expect([nested('a'), nested(1)].map(at('/numbers', 'requestBody').is)).toEqual([false, true]);
    expect(Object.keys(api.components.schemas).filter((name) => /^User/.test(name))).toEqual(['User', 'UserOutput']);
  });
});

test('a parameter is described as the text that is read', async () => {
  const querystring = k.object({ since: k.date(), after: k.bigint(), ids: k.set(k.integer()) }).meta({ id: 'Query' });
  const { paths } = await descriptionOf('3.1.0', { '/a': { querystring } });
  expect(paths['/a'].post.parameters.map(({ schema }) => schema)).toMatchObject([
    { anyOf: [{ format: 'date-time' }, { format: 'date' }] },
    { type: 'string' },
    { type: 'array', items: { type: 'integer' } },
  ]);
});

test('what cannot be described says why, and withJsonSchema gives it options', async () => {
  const body = k.object({ at: k.date() });
  await expect(descriptionOf('3.1.0', { '/a': { body } })).rejects.toThrow(/route \/a: .*type date, at at/);
  const { paths } = await descriptionOf('3.1.0', { '/a': { body: withJsonSchema(body, { unrepresentable: 'any' }) } });
  expect(paths['/a'].post.requestBody.content['application/json'].schema.properties).toEqual({ at: {} });
  await expect(descriptionOf(undefined, { '/a': { body } })).rejects.toThrow('openapi: {}');
});
