import { code, type Code } from '../engine/code.js';
import { demand } from '../issues/errors.js';
import type { MessageOption } from '../issues/issue.js';
import type { Step } from '../kinds/wrappers/checked.js';
import { CheckNode } from '../kinds/leaves/check.js';

type Numeric = number | bigint;

function rangeCheck(
  lower: boolean,
  exclusive: boolean,
  limit: Numeric,
  message: MessageOption | undefined,
  test: (value: Numeric) => boolean,
  inline: (value: Code) => Code,
): Step {
  const type = typeof limit as 'number' | 'bigint';
  demand(type === 'bigint' || (typeof limit === 'number' && !Number.isNaN(limit)), 'A bound must be a number');
  return new CheckNode(
    {
      rule: 'range',
      code: lower ? 'too_small' : 'too_big',
      params: lower ? { type, min: limit, exclusive } : { type, max: limit, exclusive },
      expected: `${exclusive ? (lower ? 'more than' : 'less than') : lower ? 'at least' : 'at most'} ${limit}`,
      label: `${lower ? '>' : '<'}${exclusive ? '' : '='} ${limit}`,
      bound: { measure: 'number', lower, limit, exclusive },
      test,
      inline,
    },
    message,
  );
}

export function atLeast(min: Numeric, message?: MessageOption): Step {
  return rangeCheck(
    true,
    false,
    min,
    message,
    (value) => value >= min,
    (value) => code`${value} >= ${min}`,
  );
}

export function atMost(max: Numeric, message?: MessageOption): Step {
  return rangeCheck(
    false,
    false,
    max,
    message,
    (value) => value <= max,
    (value) => code`${value} <= ${max}`,
  );
}

export function moreThan(min: Numeric, message?: MessageOption): Step {
  return rangeCheck(
    true,
    true,
    min,
    message,
    (value) => value > min,
    (value) => code`${value} > ${min}`,
  );
}

export function lessThan(max: Numeric, message?: MessageOption): Step {
  return rangeCheck(
    false,
    true,
    max,
    message,
    (value) => value < max,
    (value) => code`${value} < ${max}`,
  );
}
