import { expect, test } from 'vitest';
import { extractEvent, mockModel } from './ai-sdk.js';

const place = { kind: 'room', name: 'Cafe' };
const reply = { title: ' Lunch ', day: '2030-01-31', minutes: null, place, guests: null };

test('the model is asked for every key, and its nulls are read as absent', async () => {
  const model = mockModel(reply);
  expect(await extractEvent(model, 'Lunch')).toStrictEqual({ title: 'Lunch', day: '2030-01-31', minutes: 30, place });
  expect(model.doGenerateCalls[0].responseFormat.schema).toMatchObject({
    required: ['title', 'day', 'minutes', 'place', 'guests'],
    properties: { minutes: { description: 'How long it takes\nDefault: 30\nAt least 5' } },
  });
});

test('a check that the model got only in words still holds', async () => {
  await expect(extractEvent(mockModel({ ...reply, minutes: 1 }), 'Lunch')).rejects.toMatchObject({
    cause: { cause: [{ path: ['minutes'], code: 'too_small' }] },
  });
});
