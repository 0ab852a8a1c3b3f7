import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { InMemoryTransport } from '@modelcontextprotocol/sdk/inMemory.js';
import { afterAll, expect, test } from 'vitest';
import { expectValidOpenApi } from './testing/http.js';
import { document, server } from './zod-only.js';

const [near, far] = InMemoryTransport.createLinkedPair();
const client = new Client({ name: 'example', version: '1.0.0' });
await Promise.all([server.connect(far), client.connect(near)]);
afterAll(() => client.close());

const properties = { text: { maxLength: 200, description: 'What to remember' }, tags: { type: 'array', default: [] } };

test('MCP lists the tool, runs a good call, and refuses one that only Kit can tell is bad', async () => {
  expect((await client.listTools()).tools[0].inputSchema).toMatchObject({
    required: ['note'],
    definitions: { Note: { properties } },
  });
  const call = (note) => client.callTool({ name: 'save', arguments: { note } });
  expect(await call({ text: 'Milk' })).toEqual({ content: [{ type: 'text', text: 'Milk (0 tags)' }] });
  expect(await call({ text: 'Milk', replies: [{ text: '', tags: ['a', 'a'] }] })).toMatchObject({
    isError: true,
    content: [{ text: expect.stringContaining('note.replies[0].tags') }],
  });
});

test('zod-openapi writes the parameters and a named, recursive schema', async () => {
  await expectValidOpenApi(document);
  const $ref = '#/components/schemas/Note';
  expect(document.components.schemas.Note.properties).toMatchObject({ ...properties, replies: { items: { $ref } } });
  expect(document.paths['/notes'].put).toMatchObject({
    parameters: [{ name: 'draft', in: 'query', schema: { type: 'boolean' } }],
    requestBody: { content: { 'application/json': { schema: { $ref } } } },
  });
});
