import { demand } from '../issues/errors.js';
import type { IssueOptions, Message, MessageOption } from '../issues/issue.js';
import { issueOptions } from '../issues/problem.js';
import type { Step } from '../kinds/wrappers/checked.js';
import { format } from './format.js';
import { isDomain } from './hostname.js';
import { asciiDomain } from './url-host.js';
import { isUrl } from './url.js';

/** Options of `httpUrl`. */
export interface HttpUrlOptions extends IssueOptions {
  /** `'optional'` also takes `example.com/a`. The text stays as it is. */
  readonly scheme?: 'required' | 'optional' | undefined;
}

const HOST = /^https?:\/\/(?:[^/?#@]*@)?([^/?#:@%]+)(?::\d+)?(?:[/?#]|$)/i;

function isHttpUrl(text: string): boolean {
  const host = HOST.exec(text)?.[1];
  return host !== undefined && isUrl(text) && isDomain(/[^ -~]/.test(host) ? asciiDomain(host) : host);
}

/** Without a scheme, `ada@example.com` is an email address, and not a user at a host. */
function isWebAddress(text: string): boolean {
  return isHttpUrl(text) || (!/^[^/?#]*@/.test(text) && isHttpUrl(`https://${text}`));
}

/** An http or https URL whose host is a domain name, so neither `localhost` nor an IP address. */
export function httpUrl(options?: Message | HttpUrlOptions, message?: MessageOption): Step {
  const { scheme = 'required' } = issueOptions(options);
  demand(['required', 'optional'].includes(scheme), `scheme is 'required' or 'optional'`);
  return scheme === 'optional'
    ? format('httpUrl', 'a web address', isWebAddress, message ?? options, { scheme })
    : format('httpUrl', 'an http or https URL with a domain name', isHttpUrl, message ?? options);
}
