import type { MessageOption } from '../issues/issue.js';
import type { Step } from '../kinds/wrappers/checked.js';
import { patternFormat } from './format.js';

/** Padded base64, by RFC 4648. */
export function isBase64(text: string): boolean {
  return text.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(text);
}

export function base64(message?: MessageOption): Step {
  return patternFormat(
    'base64',
    'base64 text',
    /^(?:[A-Za-z\d+/]{4})*(?:[A-Za-z\d+/]{2}==|[A-Za-z\d+/]{3}=)?$/,
    message,
    isBase64,
  );
}

export function hex(message?: MessageOption): Step {
  return patternFormat('hex', 'hexadecimal digits', /^[\dA-Fa-f]+$/, message);
}

export function hexColor(message?: MessageOption): Step {
  return patternFormat(
    'hexColor',
    'a colour such as #ff8800',
    /^#(?:[\dA-Fa-f]{3,4}|[\dA-Fa-f]{6}|[\dA-Fa-f]{8})$/,
    message,
  );
}
