import { code, type Code } from '../engine/code.js';
import { format, patternFormat } from '../formats/format.js';
import { demand } from '../issues/errors.js';
import type { MessageOption } from '../issues/issue.js';
import type { CheckRule } from '../kinds/leaves/check-rule.js';
import { CheckNode } from '../kinds/leaves/check.js';
import type { Step } from '../kinds/wrappers/checked.js';
import { printValue } from '../values/print-value.js';

function affix(
  rule: CheckRule,
  verb: string,
  text: string,
  message: MessageOption | undefined,
  test: (value: string) => boolean,
  inline: (value: Code) => Code,
): Step {
  demand(typeof text === 'string', `${rule} takes a string`);
  const expected = `text that ${verb} ${printValue(text)}`;
  return new CheckNode(
    { rule, code: 'invalid_format', params: { format: rule, text }, expected, test, inline },
    message,
  );
}

export function includes(text: string, message?: MessageOption): Step {
  const inline = (value: Code): Code => code`${value}.includes(${text})`;
  return affix('includes', 'includes', text, message, (value) => value.includes(text), inline);
}

export function startsWith(text: string, message?: MessageOption): Step {
  const inline = (value: Code): Code => code`${value}.startsWith(${text})`;
  return affix('startsWith', 'starts with', text, message, (value) => value.startsWith(text), inline);
}

export function endsWith(text: string, message?: MessageOption): Step {
  const inline = (value: Code): Code => code`${value}.endsWith(${text})`;
  return affix('endsWith', 'ends with', text, message, (value) => value.endsWith(text), inline);
}

/** No letter, in any script, that has a lower-case form. */
export function lowercase(message?: MessageOption): Step {
  return patternFormat('lowercase', 'lower-case text', /^\P{CWL}*$/u, message, (text) => text === text.toLowerCase());
}

/** No letter, in any script, that has an upper-case form. */
export function uppercase(message?: MessageOption): Step {
  // `toUpperCase` takes half as long again as a look for what it could change.
  const test = (text: string): boolean => !/[a-z\x80-\uffff]/.test(text) || text === text.toUpperCase();
  return patternFormat('uppercase', 'upper-case text', /^\P{CWU}*$/u, message, test);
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
