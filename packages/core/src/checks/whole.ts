import type { MessageOption } from '../issues/issue.js';
import type { CheckRule } from '../kinds/leaves/check-rule.js';
import { CheckNode } from '../kinds/leaves/check.js';
import type { Step } from '../kinds/wrappers/checked.js';

function numberKind(
  rule: CheckRule,
  expected: string,
  test: (value: number) => boolean,
  message?: MessageOption,
): Step {
  const params = { expected, received: 'number' };
  return new CheckNode(
    { rule, code: 'invalid_type', params, expected: `${expected}, received number`, label: expected, test },
    message,
  );
}

export function int(message?: MessageOption): Step {
  return numberKind('int', 'integer', Number.isInteger, message);
}

/** An integer that a double holds exactly. */
export function safe(message?: MessageOption): Step {
  return numberKind('safe', 'safe integer', Number.isSafeInteger, message);
}

export function fractional(message?: MessageOption): Step {
  return numberKind(
    'fractional',
    'number with a fraction',
    (value) => Number.isFinite(value) && !Number.isInteger(value),
    message,
  );
}
