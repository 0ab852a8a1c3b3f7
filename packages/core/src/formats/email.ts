import { code, helper, type Code } from '../engine/code.js';
import type { IssueOptions, Message, MessageOption } from '../issues/issue.js';
import { issueOptions } from '../issues/problem.js';
import type { Step } from '../kinds/wrappers/checked.js';
import { format } from './format.js';

/** Options of `email`. */
export interface EmailOptions extends IssueOptions {
  /** Allow letters of any script, on both sides of the `@`. */
  readonly international?: boolean | undefined;
  /** Allow a domain without a dot, such as `localhost`. */
  readonly dotless?: boolean | undefined;
}

/** The last label has two characters or more, and does not start with a digit. */
const ADDRESS =
  /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*@[a-zA-Z\d]+(?:-+[a-zA-Z\d]+)*(?:\.(?!\d[^.]*$|.$)[a-zA-Z\d]+(?:-+[a-zA-Z\d]+)*)+$/;

/** The limits of RFC 5321: 254 in all, 64 before the `@`, 63 in a label. */
export function isAddress(text: string): boolean {
  return (
    (text.length < 66 || (text.length <= 254 && !/^(?:[^@]{65}|[^@]*@.*[^.]{64})/.test(text))) && ADDRESS.test(text)
  );
}

/** An address that a sign-up form should take: no quoted name, and no IP address for a domain. */
export function email(options?: Message | EmailOptions, message?: MessageOption): Step {
  const { international, dotless } = issueOptions(options);
  const relaxed = (text: string): boolean => {
    const ascii = international ? text.replace(/[^\0-\x7f\p{C}\p{Z}\p{P}\p{S}]/gu, 'a') : text;
    return (
      isAddress(ascii) || (dotless === true && isAddress(`${ascii}.aa`) && !ascii.includes('.', ascii.indexOf('@')))
    );
  };
  const params = { ...(international && { international }), ...(dotless && { dotless }) };
  return format(
    'email',
    'an email address',
    international || dotless ? relaxed : isAddress,
    message ?? options,
    params,
    // A compiled module then needs the test alone, and not the check.
    international || dotless ? undefined : (text): Code => code`${helper({ isAddress })}(${text})`,
  );
}
