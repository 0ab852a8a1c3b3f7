import { code, helper } from '../engine/code.js';
import type { MessageOption } from '../issues/issue.js';
import { sizeCheck } from '../kinds/containers/size-limit.js';
import type { Step } from '../kinds/wrappers/checked.js';
import { codePoints, fitsIn } from '../values/code-points.js';

/** A code point takes one or two units of `.length`, so counting is needed only in between. */
export function minLength(min: number, message?: MessageOption): Step {
  const test = (text: string): boolean => text.length >= 2 * min - 1 || (text.length >= min && codePoints(text) >= min);
  return sizeCheck(
    'string',
    'character',
    true,
    min,
    message,
    test,
    (text) =>
      code`${text}.length >= ${2 * min - 1} || ${min > 1 && code`${helper({ codePoints })}(${text}) >= ${min}`}`,
  );
}

export function maxLength(max: number, message?: MessageOption): Step {
  const test = (text: string): boolean => text.length <= max || fitsIn(text, max);
  return sizeCheck(
    'string',
    'character',
    false,
    max,
    message,
    test,
    (text) => code`${text}.length <= ${max} || ${helper({ fitsIn })}(${text}, ${max})`,
  );
}

export function minKeys(min: number, message?: MessageOption): Step {
  return sizeCheck('object', 'key', true, min, message, (object: object) => Object.keys(object).length >= min);
}

export function maxKeys(max: number, message?: MessageOption): Step {
  return sizeCheck('object', 'key', false, max, message, (object: object) => Object.keys(object).length <= max);
}

/** For a `Set` or a `Map`. */
export function minSize(min: number, message?: MessageOption): Step {
  return sizeCheck('collection', 'item', true, min, message, ({ size }: Set<unknown>) => size >= min);
}

/** For a `Set` or a `Map`. */
export function maxSize(max: number, message?: MessageOption): Step {
  return sizeCheck('collection', 'item', false, max, message, ({ size }: Set<unknown>) => size <= max);
}
