import { code, type Code } from '../../engine/code.js';
import type { IssueParams } from '../../issues/codes.js';
import { demand } from '../../issues/errors.js';
import type { MessageOption } from '../../issues/issue.js';
import { CheckNode } from '../leaves/check.js';
import type { Step } from '../wrappers/checked.js';

const ANY_CHILDREN: readonly never[] = [];

/** A bound on how much a value holds. */
export function sizeCheck(
  type: IssueParams['too_small']['type'],
  unit: string,
  lower: boolean,
  limit: number,
  message: MessageOption | undefined,
  test: (value: never) => boolean,
  inline?: (value: Code) => Code,
): Step {
  demand(Number.isInteger(limit) && limit >= 0, 'A length must be a whole number, 0 or more');
  const count = `${limit} ${unit}${limit === 1 ? '' : 's'}`;
  return new CheckNode(
    {
      rule: 'size',
      code: lower ? 'too_small' : 'too_big',
      params: lower ? { type, min: limit } : { type, max: limit },
      expected: `at ${lower ? 'least' : 'most'} ${count}`,
      exactly: `exactly ${count}`,
      label: `length ${lower ? '>=' : '<='} ${limit}`,
      bound: { measure: type, lower, limit },
      on: ANY_CHILDREN,
      test,
      inline,
    },
    message,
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
