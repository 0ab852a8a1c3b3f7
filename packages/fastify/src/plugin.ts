import validatorFactory from '@fastify/ajv-compiler';
import serializerFactory from '@fastify/fast-json-stringify-compiler';
import type { Schema } from '@kit/core';
import { demand, type Bag } from '@kit/core/internal';
import type { FastifyInstance } from 'fastify';
import { sendIssues } from './failure.js';
import { isKit } from './is-kit.js';
import { serializerOf } from './reply.js';
import { validatorOf } from './request.js';
import { demandNoKitInside, readable } from './route.js';

interface Route {
  readonly schema: unknown;
  readonly httpPart?: string;
  readonly contentType?: string;
}

type Compiler = (route: Route) => unknown;

/** A compiler that leaves all schemas but Kit's to another, which is made only if there is one. */
function beside(other: () => unknown, own: (schema: Schema, part?: string) => unknown): never {
  let made: Compiler | undefined;
  const compiler: Compiler = (route) => {
    demand(
      route.contentType !== '~field',
      'Fastify misreads an instance with a field named content: await app.register(kit) before adding the route',
    );
    if (isKit(route.schema)) return own(route.schema, route.httpPart);
    demandNoKitInside(route.schema);
    return (made ??= other() as Compiler)(route);
  };
  return compiler as never;
}

function install(app: FastifyInstance): void {
  const { validatorCompiler, serializerCompiler } = app;
  // Unlike a compiler, a factory is told each context's shared schemas and the server's options for ajv.
  app.setSchemaController({
    compilersFactory: {
      buildValidator: (...args) => beside(() => validatorFactory()(...args), validatorOf),
      buildSerializer: (...args) => beside(() => serializerFactory()(...args), serializerOf),
    },
  });
  if (validatorCompiler) app.setValidatorCompiler(beside(() => validatorCompiler, validatorOf));
  if (serializerCompiler) app.setSerializerCompiler(beside(() => serializerCompiler, serializerOf));
  app.addHook('onRoute', (route) => {
    if (route.schema) route.schema = readable(route.schema as Bag);
  });
  sendIssues(app);
}

/** The plugin. After `app.register(kit)`, a route's schemas may be Kit's. */
export const kit: (app: object, options: object, done: () => void) => void = /* @__PURE__ */ Object.assign(
  (app: object, _options: object, done: () => void): void => {
    install(app as FastifyInstance);
    done();
  },
  // It serves the context that registers it, and gets none of its own.
  { [Symbol.for('skip-override')]: true, [Symbol.for('plugin-meta')]: { name: '@kit/fastify', fastify: '5.x' } },
);
