import { engineOf, SchemaError, type Engine, type Node } from '@kit/core/internal';
import { convertersOf, type Converters } from './export/converters.js';

declare global {
  interface KitStandardExtensions {
    /** Standard JSON Schema, from `@kit/json-schema/register`. */
    readonly jsonSchema: Converters;
  }
}

function nodeOf(standard: object): Node {
  const engine = engineOf(standard) as Engine | undefined;
  if (engine) return engine.node;
  throw new SchemaError('A compiled schema has no JSON Schema. Give the framework the schema from its source module');
}

// The prototype of every Kit schema's `~standard`, so it does not matter which was loaded first.
Object.defineProperty(
  ((globalThis as Record<symbol, object | undefined>)[Symbol.for('kit.standard')] ??= {}),
  'jsonSchema',
  {
    configurable: true,
    enumerable: true,
    get(this: object): Converters {
      return convertersOf(() => nodeOf(this));
    },
    // A program may still give one schema a document of its own.
    set(this: object, value: unknown) {
      Object.defineProperty(this, 'jsonSchema', { value, configurable: true, enumerable: true, writable: true });
    },
  },
);
