import { demand } from '../issues/errors.js';
import type { IssueOptions, Message, MessageOption } from '../issues/issue.js';
import { issueOptions } from '../issues/problem.js';
import type { Step } from '../kinds/wrappers/checked.js';
import { patternFormat } from './format.js';

/** Options of `uuid`. */
export interface UuidOptions extends IssueOptions {
  /** Require this version, and the variant of RFC 9562. By default any hexadecimal digits pass. */
  readonly version?: 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | undefined;
}

const UUID = /^[\dA-Fa-f]{8}-[\dA-Fa-f]{4}-[\dA-Fa-f]{4}-[\dA-Fa-f]{4}-[\dA-Fa-f]{12}$/;

export function uuid(options?: Message | UuidOptions, message?: MessageOption): Step {
  const { version } = issueOptions(options);
  if (version === undefined) return patternFormat('uuid', 'a UUID', UUID, message ?? options);
  demand(/^[1-8]$/.test(String(version)), 'A UUID version is 1 to 8');
  const versioned = new RegExp(`^(?=.{14}${version}.{4}[89ABab])${UUID.source.slice(1)}`);
  return patternFormat('uuid', `a version ${version} UUID`, versioned, message ?? options, undefined, { version });
}

export function ulid(message?: MessageOption): Step {
  return patternFormat('ulid', 'a ULID', /^[0-7][\dA-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$/, message);
}

export function cuid(message?: MessageOption): Step {
  return patternFormat('cuid', 'a CUID', /^c[a-z\d]{24}$/, message);
}

export function cuid2(message?: MessageOption): Step {
  // A counted repeat takes half as long again.
  const test = (text: string): boolean => text.length <= 32 && /^[a-z][a-z\d]+$/.test(text);
  return patternFormat('cuid2', 'a CUID2', /^[a-z][a-z\d]{1,31}$/, message, test);
}

export function nanoid(message?: MessageOption): Step {
  return patternFormat('nanoid', 'a Nano ID', /^[\w-]{21}$/, message);
}
