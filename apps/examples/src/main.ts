import * as k from '@kit/fluent';
import { formatIssues, type Issue } from '@kit/core';
import { extractEvent, mockModel } from './ai-sdk.js';
import { submit } from './form.js';
import { app } from './hono.js';
import { renderForm } from './html-form.js';
import * as mcp from './mcp.js';
import { describeService } from './openapi.js';
import { readEnv } from './t3-env.js';
import * as trpc from './trpc.js';

async function show(title: string, ...calls: (() => unknown)[]): Promise<void> {
  console.log(`\n${title}`);
  for (const call of calls) {
    try {
      console.log(`  ${JSON.stringify(await call())}`);
    } catch (error) {
      console.log(`  Refused: ${(error as Error).message.replaceAll('\n', '; ')}`);
    }
  }
}

async function get(path: string): Promise<unknown> {
  const response = await app.request(path);
  return [response.status, await response.json()];
}

/** The AI SDK keeps the issues two causes down. */
function explain(error: Error): never {
  throw new Error(formatIssues((error.cause as Error).cause as Issue[]));
}

const client = await mcp.connect();
const { greet } = trpc.connect();

await show(
  'tRPC',
  () => greet.query({ name: ' Ada ' }),
  () => greet.query({ name: '', times: 9 }),
);
await show(
  'Hono',
  () => get('/users?limit=5&tag=a'),
  () => get('/users?limit=many'),
);
await show(
  'TanStack Form',
  () => submit({ email: 'ada@example.com', password: '12345678', again: '12345678' }),
  () => submit({ email: 'ada', password: '12345678', again: '' }),
);
await show('HTML form', () => renderForm(k.object({ email: k.string().email(), age: k.integer().min(13).optional() })));
await show(
  't3-env',
  () => readEnv({ DATABASE_URL: 'postgres://db.example/app' }),
  () => readEnv({ PORT: '70000' }),
);
await show(
  'MCP',
  () => client.callTool({ name: 'convert', arguments: { degrees: 212 } }),
  () => client.callTool({ name: 'convert', arguments: { degrees: 1, to: 'celcius' } }),
);
await client.close();

const lunch = { title: 'Lunch', day: '2030-01-31', minutes: null, place: { kind: 'room', name: 'Cafe' }, guests: null };
await show(
  'AI SDK',
  () => extractEvent(mockModel(lunch), 'Lunch in the cafe on 31 January 2030'),
  () => extractEvent(mockModel({ ...lunch, minutes: 1 }), 'A very quick lunch').catch(explain),
);
await show('OpenAPI', () => describeService().paths);
