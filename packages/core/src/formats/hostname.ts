import type { MessageOption } from '../issues/issue.js';
import type { Step } from '../kinds/wrappers/checked.js';
import { format } from './format.js';

const HOSTNAME = /^[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?(?:\.[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?)*$/i;

/** A host name by RFC 1123. Punycode labels are not decoded. */
export function isHostname(text: string): boolean {
  return text.length <= 253 && HOSTNAME.test(text);
}

/** A host name of two labels or more, whose last could be a top-level domain. */
export function isDomain(text: string): boolean {
  return isHostname(text) && /\.(?:[a-z]{2,}|xn--[a-z\d-]+)$/i.test(text);
}

export function hostname(message?: MessageOption): Step {
  return format('hostname', 'a host name', isHostname, message);
}
