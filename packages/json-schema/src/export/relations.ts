import type { Relation } from '@kit/core/internal';
import type { JsonSchema } from './json.js';

/** The keywords for a rule across keys, or nothing if there are none. They mean the same in every draft. */
export function relationSchema({ name, params }: Relation): JsonSchema | undefined {
  const having = (...required: string[]): JsonSchema => ({ required });
  switch (name) {
    case 'atLeastOneOf':
      return { anyOf: params.keys.map((key) => having(key)) };
    case 'exactlyOneOf':
      return { oneOf: params.keys.map((key) => having(key)) };
    case 'atMostOneOf': {
      const each = params.keys.map((key) => having(key));
      return { oneOf: [...each, { not: { anyOf: each } }] };
    }
    case 'requires':
      return { anyOf: [{ not: having(params.key) }, having(...params.keys)] };
    case 'sameAs':
      return undefined;
  }
}
