import { mayWait } from '../../engine/resolve-flags.js';
import { demand } from '../../issues/errors.js';
import type { DeepPartialOf } from '../../schema/edit-inference.js';
import { toNode } from '../../schema/handle.js';
import type { AnySchema, Infer } from '../../schema/standard.js';
import { writeProperty, type Bag } from '../../values/properties.js';
import type { Description } from '../inspect/description.js';
import { inspect } from '../inspect/inspect.js';

/** An object that needs itself at each level has no end. */
const MOST_OBJECTS = 10_000;
const MOST_LEVELS = 64;

function defaultOf(part: Description): unknown {
  // A first value need not be valid, as the empty text of a required field is not.
  const parsed = part.defaultIsInput && !mayWait(toNode(part.schema)) ? part.schema.validate(undefined) : undefined;
  return parsed?.ok ? parsed.value : part.default;
}

/**
 * All the defaults of an object schema, as a nested object: for the first values of a form, say. Each is a fresh copy,
 * as parsing would give it. A group that may be absent gives only its own default.
 */
export function defaultsOf<S extends AnySchema>(schema: S): DeepPartialOf<NonNullable<Infer<S>>> {
  let objects = 0;
  const within = (part: Description, level: number): Bag => {
    const defaults: Bag = {};
    if (part.kind !== 'object' || level > MOST_LEVELS || ++objects > MOST_OBJECTS) return defaults;
    for (const { name, value } of part.fields) {
      if ('default' in value) writeProperty(defaults, name, defaultOf(value));
      else if (!value.optional && !value.nullable) {
        const inner = within(value, level + 1);
        if (Object.keys(inner).length) writeProperty(defaults, name, inner);
      }
    }
    return defaults;
  };
  const root = inspect(schema);
  demand(root.kind === 'object', 'defaultsOf takes an object schema: of a union, give it one branch');
  return ('default' in root ? defaultOf(root) : within(root, 0)) as never;
}
