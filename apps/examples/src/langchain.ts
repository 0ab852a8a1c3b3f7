import * as k from '@kit/fluent';
import { toZod } from '@kit/zod';
import { tool } from '@langchain/core/tools';

const Forecast = k.object({
  city: k.string().trim().min(1).describe('The name of a city'),
  days: k.integer().min(1).max(7).default(1),
});

export const forecast = tool(({ city, days }) => `Sun in ${city} for ${days} days`, {
  name: 'forecast',
  description: 'Tells the weather',
  schema: toZod(Forecast),
});
