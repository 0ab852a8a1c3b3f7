import * as k from '@kit/fluent';
import { withJsonSchema } from '@kit/json-schema';
import { generateText, Output, type LanguageModel } from 'ai';
import { MockLanguageModelV3 } from 'ai/test';

const Place = k.union([
  k.object({ kind: k.literal('room'), name: k.string() }),
  k.object({ kind: k.literal('online'), link: k.string().url() }),
]);

const CalendarEvent = k.object({
  title: k.string().trim().min(1).max(100),
  day: k.string().isoDate(),
  minutes: k.integer().min(5).default(30).describe('How long it takes'),
  place: Place,
  guests: k.array(k.string().email()).optional(),
});

/** The model must give every key, so it says `null` for what the text leaves open. Kit reads that as absent. */
export async function extractEvent(model: LanguageModel, text: string): Promise<k.Infer<typeof CalendarEvent>> {
  const { output } = await generateText({
    model,
    output: Output.object({ schema: withJsonSchema(CalendarEvent, { target: 'structured-output' }) }),
    prompt: `Find the event in this text: ${text}`,
  });
  return output;
}

/** A model that always gives this reply, with no network. A real one comes from a provider, such as `@ai-sdk/openai`. */
export function mockModel(reply: unknown): MockLanguageModelV3 {
  return new MockLanguageModelV3({
    doGenerate: {
      content: [{ type: 'text', text: JSON.stringify(reply) }],
      finishReason: { unified: 'stop', raw: undefined },
      usage: {
        inputTokens: { total: 0, noCache: 0, cacheRead: 0, cacheWrite: 0 },
        outputTokens: { total: 0, text: 0, reasoning: 0 },
      },
      warnings: [],
    },
  });
}
