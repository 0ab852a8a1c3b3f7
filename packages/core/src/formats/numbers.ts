import type { MessageOption } from '../issues/issue.js';
import type { Step } from '../kinds/wrappers/checked.js';
import { format, patternFormat } from './format.js';

function isCardNumber(text: string): boolean {
  if (!/^\d(?:[ -]?\d){11,18}$/.test(text)) return false;
  let sum = 0;
  for (let at = text.length - 1, doubles = false; at >= 0; at--) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0) continue;
    sum += doubles ? 2 * digit - (digit > 4 ? 9 : 0) : digit;
    doubles = !doubles;
  }
  return sum > 0 && sum % 10 === 0;
}

/** 12 to 19 digits that pass the Luhn check, perhaps grouped with spaces or hyphens. */
export function creditCard(message?: MessageOption): Step {
  return format('creditCard', 'a card number', isCardNumber, message);
}

export function e164(message?: MessageOption): Step {
  return patternFormat('e164', 'a phone number such as +14155550100', /^\+[1-9]\d{6,14}$/, message);
}

export function intString(message?: MessageOption): Step {
  return patternFormat('intString', 'a whole number as text', /^[+-]?\d+$/, message);
}

export function numString(message?: MessageOption): Step {
  return patternFormat('numString', 'a number as text', /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[Ee][+-]?\d+)?$/, message);
}
