import { listAlternatives } from '../issues/choices.js';
import { demand } from '../issues/errors.js';
import type { IssueOptions, Message, MessageOption } from '../issues/issue.js';
import { issueOptions } from '../issues/problem.js';
import type { Step } from '../kinds/wrappers/checked.js';
import { format } from './format.js';
import { isAuthority } from './url-host.js';

/** Options of `url`. */
export interface UrlOptions extends IssueOptions {
  /** The only schemes to allow, such as `['https']`. By default, any that is followed by `//` and runs no script. */
  readonly protocols?: readonly string[] | undefined;
}

/** Everyday web addresses, all of which the parser takes. Matching is several times quicker than parsing. */
const EVERYDAY = /^https?:\/\/[a-z][a-z\d]*(?:[.-][a-z][a-z\d]*)*(?::\d\d?\d?\d?)?(?:[/?#][!-[\]-~]*)?$/;

/** The parser drops or mends these without a word, and its time grows faster than the length of a host. */
const UNSOUND = /[\s\p{Cc}\\]|^[^:]*:\/\/[^/?#]{2000}|^(?:https?|wss?|ftp):(?!\/\/[^/])/iu;

function parses(text: string): boolean {
  const [, scheme, authority] = /^([a-z][a-z\d+.-]*):(?:\/\/([^/?#]*))?/i.exec(text) ?? [];
  return !!scheme && !UNSOUND.test(text) && (authority === undefined || isAuthority(authority, scheme.toLowerCase()));
}

export function isUrl(text: string): boolean {
  /** @shortcut */
  {
    if (text.length < 2000 && EVERYDAY.test(text)) return true;
  }
  return /^(?!javascript:|vbscript:|data:)[^:]+:\/\/./i.test(text) && parses(text);
}

/** An absolute URL that the WHATWG parser takes as it is. */
export function url(options?: Message | UrlOptions, message?: MessageOption): Step {
  const protocols = issueOptions(options).protocols?.map((name) => name.replace(/:$/, '').toLowerCase());
  if (!protocols) return format('url', 'a URL', isUrl, message ?? options);
  demand(protocols.length > 0, 'protocols needs at least one scheme');
  const test = (text: string): boolean =>
    protocols.includes(text.slice(0, Math.max(text.indexOf(':'), 0)).toLowerCase()) && (isUrl(text) || parses(text));
  return format('url', `a URL that uses ${listAlternatives(protocols)}`, test, message ?? options, {
    protocols: Object.freeze(protocols),
  });
}
