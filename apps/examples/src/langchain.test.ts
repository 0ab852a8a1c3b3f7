import { convertToOpenAITool } from '@langchain/core/utils/function_calling';
import { expect, test } from 'vitest';
import { forecast } from './langchain.js';

test('the model is told the tool’s arguments', () => {
  expect(convertToOpenAITool(forecast).function.parameters).toMatchObject({
    type: 'object',
    properties: {
      city: { type: 'string', description: 'The name of a city' },
      days: { type: 'integer', minimum: 1, maximum: 7, default: 1 },
    },
  });
});

test('a good call arrives parsed, and a bad one is refused', async () => {
  expect(await forecast.invoke({ city: ' Oslo ' })).toBe('Sun in Oslo for 1 days');
  await expect(forecast.invoke({ city: 'Oslo', days: 8 })).rejects.toThrow(/at most 7[^]*days/);
});
