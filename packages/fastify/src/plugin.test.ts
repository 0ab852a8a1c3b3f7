import { Field, MapSchema } from '@kit/class';
import { compile } from '@kit/compiler';
import { coerce } from '@kit/core';
import kit from '@kit/fastify';
import * as k from '@kit/fluent';
import { withJsonSchema } from '@kit/json-schema';
import * as r from '@kit/rules';
import Fastify from 'fastify';
import { expect, test } from 'vitest';

const Post = k.object({ title: k.string().min(1), draft: k.boolean().default(true) });
const echo = ({ body, query, params }) => ({ body, query, params });

function serve(schema, handler = echo, options = {}) {
  const app = Fastify(options);
  app.register(kit);
  return app.post('/:id', { schema }, handler);
}

async function send(app, payload, url = '/1', headers = {}) {
  const reply = await app.inject({ method: 'POST', url, payload, headers });
  return [reply.statusCode, reply.json()];
}

test('queries and params are coerced, and a body is not', async () => {
  const querystring = k.object({ page: k.integer().default(1), tags: k.array(k.string()), all: k.boolean() });
  const app = serve({ body: Post, querystring, params: r.object({ id: r.integer() }) });
  expect(await send(app, { title: 'a', extra: 1 }, '/7?tags=x&all=true')).toEqual([
    200,
    { body: { title: 'a', draft: true }, query: { page: 1, tags: ['x'], all: true }, params: { id: 7 } },
  ]);
  expect((await send(app, { title: 'a', draft: 'true' }, '/7?tags=x&all=true'))[0]).toBe(400);
});

test('headers are coerced in any case, and the others stay', async () => {
  const app = serve({ headers: k.object({ 'X-Count': k.integer() }) }, ({ headers }) => [
    headers['x-count'],
    headers.a,
  ]);
  expect(await send(app, {}, '/1', { 'x-count': '2', a: 'b' })).toEqual([200, [2, 'b']]);
  expect((await send(app, {}))[1].issues).toMatchObject([{ code: 'required', path: ['X-Count'] }]);
});

test('a bad request gets 400 with its issues', async () => {
  expect(await send(serve({ body: Post }), { title: '', draft: 1 })).toEqual([
    400,
    {
      statusCode: 400,
      code: 'FST_ERR_VALIDATION',
      error: 'Bad Request',
      message: expect.stringMatching(/^body\/title .*, body\/draft /),
      issues: Post.validate({ title: '', draft: 1 }).issues,
    },
  ]);
  const big = serve({ querystring: k.object({ 'é\n': k.bigint().min(5n) }) });
  expect((await send(big, {}, '/1?%C3%A9%0A=1'))[1].issues[0].params.min).toBe('5');
});

test('an error handler and a schema for 400 shape the answer', async () => {
  const app = serve({ body: Post });
  const handled = Fastify().register(kit);
  handled.setErrorHandler((error, _, reply) => reply.code(422).send([error.validation.length, error.issues[0].path]));
  expect(await send(handled.post('/:id', { schema: { body: Post } }, echo), {})).toEqual([422, [1, ['title']]]);
  const Problem = k.object({ error: k.string(), issues: k.array(k.object({ code: k.string() })) });
  app.post('/a/b', { schema: { body: Post, response: { '4xx': Problem } } }, echo);
  expect(await send(app, {}, '/a/b')).toEqual([400, { error: 'Bad Request', issues: [{ code: 'required' }] }]);
});

test('a body may be absent, or null', async () => {
  expect(await send(serve({ body: Post.optional() }), undefined)).toMatchObject([200, {}]);
  const json = { 'content-type': 'application/json' };
  expect((await send(serve({ body: Post.optional() }), 'null', '/1', json))[0]).toBe(400);
});

test('an async schema gives its output, and what it throws is an error of the server', async () => {
  const name = k.string().refineAsync(async (text) => (text === 'boom' ? Promise.reject(undefined) : text !== 'taken'));
  const app = serve({ body: k.object({ name, n: k.integer().default(1) }), querystring: k.object({ name }) });
  const replies = await Promise.all(
    ['free', 'taken', 'boom'].map((text) => send(app, { name: text, extra: 1 }, '/1?name=a&b=c')),
  );
  expect(replies.map(([status]) => status)).toEqual([200, 400, 500]);
  expect(replies[0][1]).toEqual({ body: { name: 'free', n: 1 }, query: { name: 'a' }, params: { id: '1' } });
  expect(replies[1][1].issues).toMatchObject([{ path: ['name'] }]);
  await expect(serve({ response: { 200: name } }).ready()).rejects.toThrow('cannot be async');
});

test('a reply is stripped, and one that does not fit is not sent', async () => {
  class User extends MapSchema {
    content = Field.string();
    since = Field.date();
  }
  const app = serve({ response: { 200: User } }, ({ body }) => ({ ...body, since: new Date(0), password: 'secret' }));
  expect(await send(app, { content: 'a' })).toEqual([200, { content: 'a', since: '1970-01-01T00:00:00.000Z' }]);
  expect(await send(app, {})).toEqual([
    500,
    { statusCode: 500, error: 'Internal Server Error', message: 'The reply does not fit its schema' },
  ]);
});

test.each([
  [k.set(k.integer()), new Set([1])],
  [k.array(k.integer()).transform((ids) => new Set(ids)), [1]],
  [k.unknown(), { deep: [new Map([[1, 2]])] }],
])('a reply with a collection from %s is an error', async (ids, value) => {
  const app = serve({ response: { 200: k.object({ ids }) } }, () => ({ ids: value }));
  expect(await send(app, {})).toMatchObject([500, { message: expect.stringContaining('set or a map') }]);
});

test('an instance may have a field named content', async () => {
  class Comment extends MapSchema {
    content = Field.string();
  }
  const schema = Object.freeze({ body: new Comment(), response: { 200: new Comment() } });
  const app = Fastify();
  await app.register(kit);
  app.post('/:id', { schema }, ({ body }) => ({ ...body, password: 'secret' }));
  expect(await send(app, { content: 'a' })).toEqual([200, { content: 'a' }]);
  expect((await send(app, {}))[1].issues).toMatchObject([{ code: 'required', path: ['content'] }]);
  await expect(serve({ body: new Comment() }).ready()).rejects.toThrow('await app.register(kit)');
});

test.each([[{ post: Post }], [[Post]], [{ type: 'array', items: Post }]])(
  'a Kit schema inside other data fails at start-up: %#',
  async (part) => {
    for (const schema of [{ body: part }, { response: { 200: part } }])
      await expect(serve(schema).ready()).rejects.toThrow('make the whole a Kit schema');
  },
);

test('validateInput is falsy for a bad value', async () => {
  const app = serve({}, (request) => [{}, { title: 'a' }].map((each) => Boolean(request.validateInput(each, Post))));
  expect(await send(app, {})).toEqual([200, [false, true]]);
});

const Tree = k.object({ children: k.array(k.lazy(() => Tree)) });
const endless = () => k.object({ next: k.lazy(endless).optional() });
const nest = (levels, wrap, last) => (levels ? wrap(nest(levels - 1, wrap, last)) : last);
const odd = '"\\\n\u2028\ud800😀${a}\'';

test.each([
  [k.object({ [odd]: k.string(), b: k.anyNumber(), c: k.number() }), { [odd]: odd, b: NaN, c: -0 }],
  [k.object({ a: k.string().optional(), b: k.object({}).nullable(), c: k.object({}) }), { b: null, c: { d: 1 } }],
  [k.object({ toString: k.string().optional(), toJSON: k.string() }), { toJSON: 'a' }],
  [k.array(k.unknown()), [undefined, () => 1, new Date(0), { a: [true] }]],
  [k.object({ a: k.string() }).loose(), { a: 'a', b: 1 }],
  [k.object({ a: k.string() }).and(k.object({ b: k.number() })), { a: 'a', b: 1, c: 1 }],
  [k.object({ a: k.string() }).transform(({ a }) => ({ b: a })), { a: 'a' }],
  [Tree, nest(20, (child) => ({ children: [child] }), { children: [] })],
  [endless(), nest(20, (next) => ({ next }), {})],
])('reply %# is written as JSON.stringify writes it', async (schema, value) => {
  const { body } = await serve({ response: { 200: schema } }, () => value).inject({ method: 'POST', url: '/1' });
  expect(body).toBe(JSON.stringify(schema.parse(value)));
});

test("JSON Schema stays Fastify's, with shared schemas and the server's options", async () => {
  const app = serve({ body: Post, params: { type: 'object', properties: { id: { type: 'integer' } } } }, echo, {
    ajv: { customOptions: { removeAdditional: false } },
  });
  app.register(async (child) => {
    child.addSchema({ $id: 'a', type: 'object', properties: { a: { type: 'string' } }, additionalProperties: false });
    const headers = { type: 'object', required: ['X-A'] };
    child.post('/a/b', { schema: { body: { $ref: 'a' }, headers, response: { 200: { $ref: 'a' } } } }, () => ({
      a: 'a',
      b: 1,
    }));
    child.post('/a/c', { schema: { body: { content: { 'application/json': { schema: Post } } } } }, echo);
  });
  expect((await send(app, { title: 'a' }))[1].params).toEqual({ id: 1 });
  expect(await send(app, {}, '/a/b', { 'x-a': '1' })).toEqual([200, { a: 'a' }]);
  const [status, body] = await send(app, { b: 1 }, '/a/b', { 'x-a': '1' });
  expect([status, 'issues' in body]).toEqual([400, false]);
  expect((await send(app, {}, '/a/c'))[1].issues).toHaveLength(1);
});

test('a compiler that was set before keeps all other schemas', async () => {
  const app = Fastify().setValidatorCompiler(() => () => ({ value: { own: true } }));
  app.register(kit).post('/:id', { schema: { body: Post, querystring: {} } }, echo);
  expect((await send(app, { title: 'a' }))[1]).toMatchObject({ body: { draft: true }, query: { own: true } });
});

class Note extends MapSchema {
  title = Field.string();
}

const compiled = {};
new Function('exports', compile({ Post }, { language: 'commonjs' }).text)(compiled);

test.each(
  [
    Post,
    coerce(Post),
    withJsonSchema(Post),
    r.object({ a: r.string() }),
    k.string(),
    Note,
    new Note(),
    compiled.Post,
  ].map((each) => [each]),
)('without the plugin, schema %# fails at start-up', async (schema) => {
  for (const parts of [{ body: schema }, { querystring: schema }, { response: { 200: schema } }])
    await expect(Fastify().post('/', { schema: parts }, echo).ready(), Object.keys(parts)[0]).rejects.toThrow();
});
