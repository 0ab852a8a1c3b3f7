import { formatPath, type Issue } from '@kit/core';
import type { FastifyError, FastifyInstance, FastifyRequest, FastifySchemaValidationError } from 'fastify';

const issuesBehind = /* @__PURE__ */ new WeakMap<object, readonly Issue[]>();

/** Issues in the form of ajv's errors, which Fastify, a `schemaErrorFormatter` and an error handler all expect. */
export function failureOf(issues: readonly Issue[]): FastifySchemaValidationError[] {
  const errors = issues.map(({ code, path, message, params }) => ({
    keyword: code,
    instancePath: formatPath(path, 'pointer'),
    schemaPath: '#',
    params: { ...params },
    message,
  }));
  issuesBehind.set(errors, issues);
  return errors;
}

/** Whether a payload is what Fastify writes for an error that neither a handler nor a schema has shaped. */
function isFastifys(payload: unknown, { code, message }: FastifyError, request: FastifyRequest): payload is string {
  const statuses = Object.keys(request.routeOptions.schema?.response ?? {});
  return (
    !statuses.some((status) => /^(?:400|4xx|default)$/i.test(status)) &&
    payload === JSON.stringify({ statusCode: 400, code, error: 'Bad Request', message })
  );
}

/** Params may hold a bound that is a bigint. */
function withoutBigInt(_key: string, value: unknown): unknown {
  return typeof value === 'bigint' ? String(value) : value;
}

/** Adds `issues` to the error, and to Fastify's answer. It uses hooks, since a context has room for one error handler. */
export function sendIssues(app: FastifyInstance): void {
  const failures = new WeakMap<FastifyRequest, FastifyError & { issues: readonly Issue[] }>();
  app.addHook('onError', (request, _reply, error, done) => {
    const issues = issuesBehind.get((error as FastifyError | undefined)?.validation as object);
    if (issues) failures.set(request, Object.assign(error, { issues }));
    done();
  });
  app.addHook('onSend', (request, reply, payload, done) => {
    const error = reply.raw.statusCode === 400 ? failures.get(request) : undefined;
    if (error && isFastifys(payload, error, request))
      done(null, `${payload.slice(0, -1)},"issues":${JSON.stringify(error.issues, withoutBigInt)}}`);
    else done();
  });
}
