import { demand } from '../issues/errors.js';
import type { MessageOption } from '../issues/issue.js';
import type { Step } from '../kinds/wrappers/checked.js';
import { format, patternFormat } from '../formats/format.js';
import { printValue } from '../values/print-value.js';
import { CheckNode } from '../kinds/leaves/check.js';

function affix(
  method: 'includes' | 'startsWith' | 'endsWith',
  verb: string,
  text: string,
  message?: MessageOption,
): Step {
  demand(typeof text === 'string', `${method} takes a string`);
  const expected = `text that ${verb} ${printValue(text)}`;
  const test = (value: string): boolean => value[method](text);
  return new CheckNode(
    { rule: method, code: 'invalid_format', params: { format: method, text }, expected, test },
    message,
  );
}

export function includes(text: string, message?: MessageOption): Step {
  return affix('includes', 'includes', text, message);
}

export function startsWith(text: string, message?: MessageOption): Step {
  return affix('startsWith', 'starts with', text, message);
}

export function endsWith(text: string, message?: MessageOption): Step {
  return affix('endsWith', 'ends with', text, message);
}

/** No letter, in any script, that has a lower-case form. */
export function lowercase(message?: MessageOption): Step {
  return patternFormat('lowercase', 'lower-case text', /^\P{CWL}*$/u, message, (text) => text === text.toLowerCase());
}

/** No letter, in any script, that has an upper-case form. */
export function uppercase(message?: MessageOption): Step {
  return patternFormat('uppercase', 'upper-case text', /^\P{CWU}*$/u, message, (text) => text === text.toUpperCase());
}

/** At least one letter of each case. */
export function mixedCase(message?: MessageOption): Step {
  return format(
    'mixedCase',
    'both upper-case and lower-case letters',
    (text) => /\p{Lu}/u.test(text) && /\p{Ll}/u.test(text),
    message,
  );
}

export function digits(message?: MessageOption): Step {
  return patternFormat('digits', 'only the digits 0-9', /^\d+$/, message);
}

export function letters(message?: MessageOption): Step {
  return patternFormat('letters', 'only the letters A-Z', /^[A-Za-z]+$/, message);
}

export function alphanumeric(message?: MessageOption): Step {
  return patternFormat('alphanumeric', 'only the letters A-Z and digits', /^[A-Za-z\d]+$/, message);
}
