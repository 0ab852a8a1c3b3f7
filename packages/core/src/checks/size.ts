import { code, type Code } from '../engine/code.js';
import { demand } from '../issues/errors.js';
import type { MessageOption } from '../issues/issue.js';
import type { Step } from '../kinds/checked.js';
import { codePoints } from '../values/code-points.js';
import { CheckNode } from './check.js';

const ANY_CHILDREN: readonly never[] = [];

function sizeCheck(
  type: string,
  unit: string,
  lower: boolean,
  limit: number,
  message: MessageOption | undefined,
  test: (value: never) => boolean,
  inline?: (value: Code) => Code,
): Step {
  demand(Number.isInteger(limit) && limit >= 0, 'A length must be a whole number, 0 or more');
  return new CheckNode(
    {
      rule: 'size',
      code: lower ? 'too_small' : 'too_big',
      params: lower ? { type, min: limit } : { type, max: limit },
      expected: `at ${lower ? 'least' : 'most'} ${limit} ${unit}${limit === 1 ? '' : 's'}`,
      label: `length ${lower ? '>=' : '<='} ${limit}`,
      bound: { measure: type, lower, limit },
      on: ANY_CHILDREN,
      test,
      inline,
    },
    message,
  );
}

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
    (text) => code`${text}.length >= ${2 * min - 1} || ${min > 1 && code`${test}(${text})`}`,
  );
}

export function maxLength(max: number, message?: MessageOption): Step {
  const test = (text: string): boolean => text.length <= max || (text.length <= 2 * max && codePoints(text) <= max);
  return sizeCheck(
    'string',
    'character',
    false,
    max,
    message,
    test,
    (text) => code`${text}.length <= ${max} || ${test}(${text})`,
  );
}

export function minItems(min: number, message?: MessageOption): Step {
  return sizeCheck(
    'array',
    'item',
    true,
    min,
    message,
    (list: unknown[]) => list.length >= min,
    (list) => code`${list}.length >= ${min}`,
  );
}

export function maxItems(max: number, message?: MessageOption): Step {
  return sizeCheck(
    'array',
    'item',
    false,
    max,
    message,
    (list: unknown[]) => list.length <= max,
    (list) => code`${list}.length <= ${max}`,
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
