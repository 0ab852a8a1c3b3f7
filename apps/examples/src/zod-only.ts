import * as k from '@kit/fluent';
import { toZod } from '@kit/zod';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { createDocument } from 'zod-openapi';

const Note = k
  .object({
    text: k.string().max(200).describe('What to remember'),
    tags: k.array(k.string()).unique().default([]),
    get replies() {
      return k.array(Note).optional();
    },
  })
  .meta({ id: 'Note' });

/** A server of version 1 of the MCP SDK. */
export const server = new McpServer({ name: 'notes', version: '1.0.0' });

server.registerTool('save', { inputSchema: toZod(k.object({ note: Note })) }, ({ note: { text, tags } }) => ({
  content: [{ type: 'text', text: `${text} (${tags.length} tags)` }],
}));

export const document = createDocument({
  openapi: '3.1.0',
  info: { title: 'Notes', version: '1.0.0' },
  paths: {
    '/notes': {
      put: {
        requestParams: { query: toZod(k.object({ draft: k.coerce.boolean().optional() })) },
        requestBody: { content: { 'application/json': { schema: toZod(Note) } } },
        responses: {
          200: { description: 'All notes', content: { 'application/json': { schema: toZod(k.array(Note)) } } },
        },
      },
    },
  },
});
