import type { MessageOption } from '../issues/issue.js';
import type { Step } from '../kinds/wrappers/checked.js';
import { format } from './format.js';
import { isIpv6 } from './ip.js';

const SCHEME = /^[a-z][a-z\d+.-]*:(?:\/\/([^/?#]*))?/i;
const AUTHORITY =
  /^(?:[\w.~%!$&'()*+,;=:-]*@)?(?:[\w.~%!$&'()*+,;=-]*|\[v[\da-f]+\.[\w.~!$&'()*+,;=:-]+\]|\[([\da-f:.]+)\])(?::\d*)?$/i;
const REST = /^[\w.~%!$&'()*+,;=:@/?-]*(?:#[\w.~%!$&'()*+,;=:@/?-]*)?$/;

/** A URI with a scheme, by the grammar of RFC 3986. */
export function isUri(text: string): boolean {
  const start = SCHEME.exec(text);
  if (!start || /%(?![\da-f]{2})/i.test(text) || !REST.test(text.slice(start[0].length))) return false;
  const authority = AUTHORITY.exec(start[1] ?? '');
  return authority !== null && (authority[1] === undefined || isIpv6(authority[1]));
}

export function uri(message?: MessageOption): Step {
  return format('uri', 'a URI', isUri, message);
}
