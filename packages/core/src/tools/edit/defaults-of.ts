import { asKind } from '../../engine/kind.js';
import type { Result } from '../../engine/options.js';
import { mayWait } from '../../engine/resolve-flags.js';
import { demand } from '../../issues/errors.js';
import type { DeepPartialOf } from '../../schema/edit-inference.js';
import { Handle, toNode } from '../../schema/handle.js';
import type { AnySchema, Infer } from '../../schema/standard.js';
import { isPlain, writeProperty, type Bag } from '../../values/properties.js';
import type { CoerceNode } from '../coerce/coerce.js';
import type { Description } from '../inspect/description.js';
import { inspect } from '../inspect/inspect.js';

/** An object that needs itself at each level has no end. */
const MOST_OBJECTS = 10_000;
const MOST_LEVELS = 64;

/** What parsing makes of an absent value, if it can do without the rest of the input and a context. */
function parsedDefault({ schema }: Description): Result<unknown> | undefined {
  const given = toNode(schema);
  // To a form, an absent value is an unticked box, whatever the default.
  const node = asKind<CoerceNode>(given, 'coerce')?.original ?? given;
  try {
    return mayWait(node) ? undefined : new Handle(node).validate(undefined);
  } catch {
    return undefined;
  }
}

/**
 * All the defaults of an object schema, as a nested object: for the first values of a form, say. Each is a fresh copy,
 * as parsing would give it. A group that may be absent gives only its own default.
 */
export function defaultsOf<S extends AnySchema>(schema: S): DeepPartialOf<NonNullable<Infer<S>>> {
  let objects = 0;
  const defaultOf = (part: Description, level: number): unknown => {
    const parsed = parsedDefault(part);
    if (parsed?.ok) return parsed.value;
    // A first value need not be valid, as the empty text of a required field is not.
    const given = part.default;
    return part.kind === 'object' && isPlain(given) ? { ...within(part, level), ...given } : given;
  };
  const within = (part: Description, level: number): Bag => {
    const defaults: Bag = {};
    if (part.kind !== 'object' || level > MOST_LEVELS || ++objects > MOST_OBJECTS) return defaults;
    for (const { name, value } of part.fields) {
      if ('default' in value) writeProperty(defaults, name, defaultOf(value, level + 1));
      else if (!value.optional && !value.nullable) {
        const inner = within(value, level + 1);
        if (Object.keys(inner).length) writeProperty(defaults, name, inner);
      }
    }
    return defaults;
  };
  const root = inspect(schema);
  demand(
    root.kind === 'object',
    'defaultsOf takes an object schema: give it the one before a transform, or one branch of a union',
  );
  return ('default' in root ? defaultOf(root, 0) : within(root, 0)) as never;
}
