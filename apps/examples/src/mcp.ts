import '@kit/json-schema/register';
import * as k from '@kit/fluent';
import { Client } from '@modelcontextprotocol/client';
import { InMemoryTransport, McpServer } from '@modelcontextprotocol/server';

const Conversion = k.object({
  degrees: k.number().describe('The temperature to convert'),
  to: k.enum(['celsius', 'fahrenheit']).default('celsius'),
});

function createServer(): McpServer {
  const server = new McpServer({ name: 'temperature', version: '1.0.0' });
  server.registerTool(
    'convert',
    {
      description: 'Converts a temperature',
      inputSchema: Conversion,
      outputSchema: k.object({ degrees: k.number() }),
    },
    ({ degrees, to }) => {
      const result = { degrees: to === 'celsius' ? ((degrees - 32) * 5) / 9 : (degrees * 9) / 5 + 32 };
      return { content: [{ type: 'text', text: JSON.stringify(result) }], structuredContent: result };
    },
  );
  return server;
}

/** A client that is connected to the server, within this process. */
export async function connect(): Promise<Client> {
  const [near, far] = InMemoryTransport.createLinkedPair();
  const client = new Client({ name: 'example', version: '1.0.0' });
  await Promise.all([createServer().connect(far), client.connect(near)]);
  return client;
}
