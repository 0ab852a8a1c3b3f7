import { afterAll, expect, test } from 'vitest';
import { connect } from './mcp.js';

const client = await connect();
afterAll(() => client.close());

test('the tool is listed with its JSON Schema', async () => {
  expect((await client.listTools()).tools[0].inputSchema).toMatchObject({
    properties: { degrees: { type: 'number', description: 'The temperature to convert' }, to: { default: 'celsius' } },
    required: ['degrees'],
  });
});

test('a good call gets its defaults, and a bad one is refused', async () => {
  const call = (input) => client.callTool({ name: 'convert', arguments: input });
  expect((await call({ degrees: 212 })).structuredContent).toEqual({ degrees: 100 });
  expect(await call({ degrees: 1, to: 'celcius' })).toMatchObject({
    isError: true,
    content: [{ text: expect.stringContaining('Did you mean "celsius"?') }],
  });
});
