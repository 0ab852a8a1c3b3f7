// The data is a language model's reply. The
// panel's JSON Schema is what the model is sent.
import * as k from '@kit/fluent';
import { withJsonSchema } from '@kit/json-schema';

const Action = k.union([
  k.object({
    type: k.literal('refund'),
    cents: k.integer().min(1),
  }),
  k.object({
    type: k.literal('escalate'),
    team: k.enum(['billing', 'security']),
  }),
]);

const Triage = k.object({
  summary: k.string().max(80),
  // A model writes null to leave a key out.
  priority: k.enum(['low', 'high']).default('low'),
  action: Action.describe('What to do next'),
});

export const Reply = withJsonSchema(Triage, {
  target: 'structured-output',
});
