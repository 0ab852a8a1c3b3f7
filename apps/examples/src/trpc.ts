import { ValidationError } from '@kit/core';
import * as k from '@kit/fluent';
import { createTRPCClient, httpLink, type TRPCClient } from '@trpc/client';
import { initTRPC } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';

const t = initTRPC.create({
  errorFormatter: ({ shape, error }) => ({
    ...shape,
    data: { ...shape.data, issues: error.cause instanceof ValidationError ? error.cause.issues : [] },
  }),
});

const router = t.router({
  greet: t.procedure
    .input(k.object({ name: k.string().trim().min(1), times: k.integer().min(1).max(5).default(1) }))
    .query(({ input }) => `Hello, ${input.name}! `.repeat(input.times).trim()),
});

/** A client whose requests go straight to the router's HTTP handler. */
export function connect(): TRPCClient<typeof router> {
  const fetch = (url: RequestInfo | URL): Promise<Response> =>
    fetchRequestHandler({ endpoint: '/trpc', req: new Request(url), router });
  return createTRPCClient<typeof router>({ links: [httpLink({ url: 'http://localhost/trpc', fetch })] });
}
