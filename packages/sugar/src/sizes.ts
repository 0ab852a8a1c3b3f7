import * as core from '@kit/core/internal';
import type { AnySchema, Message, MessageOption, UniqueOptions } from '@kit/core/internal';
import type { CustomTest } from './custom.js';
import { Expression } from './expression.js';

/** What has a length: a string in code points, an array, a `Set`, a `Map`, or an object in keys. */
export type Sized = string | object;

/** A string, array, `Set`, `Map` or object with nothing in it. */
export function isEmpty(message?: MessageOption): Expression<Sized> {
  return new Expression(core.sized(undefined, 0, message));
}

/** A string, array, `Set`, `Map` or object with something in it. */
export function isNotEmpty(message?: MessageOption): Expression<Sized> {
  return new Expression(core.sized(1, undefined, message));
}

/** A length of at least `min`, and at most `max` if that is given. For exactly 3, write `hasLength(3, 3)`. */
export function hasLength(min: number, max?: number | MessageOption, message?: MessageOption): Expression<Sized> {
  if (max !== undefined && typeof max !== 'number') return hasLength(min, undefined, max);
  // `hasLength(0, max)` is how to give only a maximum, so tools should see no minimum.
  return new Expression(core.sized(min === 0 && max ? undefined : min, max === Infinity ? undefined : max, message));
}

/** A length that the schema takes, as in `length(isEq(2).or(isGt(5)))`. */
export function length(schema: AnySchema, message?: MessageOption): Expression<Sized> {
  const view = core.lengthCheck(core.toNode(schema));
  const step = message === undefined ? view : core.withMessage(view, message);
  const types = [core.STRING, core.ARRAY, core.SET, core.MAP, core.DICTIONARY];
  return new Expression(
    core.standalone(
      types.map((type) => [type, step]),
      message,
    ),
  );
}

/** A string that includes this text, or an array or `Set` with an item of the same content. */
export function contains(item: unknown, message?: MessageOption): Expression<string | unknown[] | Set<unknown>> {
  const text: core.Case[] = typeof item === 'string' ? [[core.STRING, core.includes(item, message)]] : [];
  const lists: core.Case[] = [
    [core.ARRAY, core.contains(item, message)],
    [core.SET, core.setContains(item, message)],
  ];
  return new Expression(core.standalone([...text, ...lists], message));
}

/** An object in which the key is neither absent nor `undefined`. */
export function hasKey<const K extends string>(
  key: K,
  message?: MessageOption,
): Expression<Record<K, NonNullable<unknown> | null>> {
  return new Expression(core.standalone([[core.OBJECT, new core.HasKeyNode(key, message)]], message));
}

// As for `validator`: it lets `all` and `every` tell `by` the type of an item.
export function isUnique<T>(options: never, message: never, none: never): (value: T) => T;
/** An array in which no two items have the same content, or the same result of `by`. */
export function isUnique<T = unknown>(options?: Message | UniqueOptions<T>, message?: MessageOption): CustomTest<T[]>;
export function isUnique(options?: Message | UniqueOptions<unknown>, message?: MessageOption): unknown {
  return new Expression(core.standalone([[core.ARRAY, core.unique(options, message)]], message ?? options));
}
