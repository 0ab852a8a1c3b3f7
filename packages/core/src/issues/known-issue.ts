import type { IssueCode, IssueParams, KnownIssue } from './codes.js';
import type { Issue } from './issue.js';

/** A param that each issue of a code has, if there is one. */
const SIGNS: { readonly [Code in IssueCode]: keyof IssueParams[Code] | undefined } = {
  required: 'expected',
  invalid_type: 'expected',
  invalid_value: undefined,
  invalid_format: 'format',
  too_small: 'min',
  too_big: 'max',
  not_multiple_of: 'step',
  not_unique: 'index',
  unknown_key: 'key',
  invalid_key: undefined,
  no_match: 'expected',
  ambiguous: 'matches',
  not_encodable: undefined,
  too_deep: undefined,
  too_complex: undefined,
  unreadable: undefined,
  custom: undefined,
};

/**
 * Whether an issue has one of Kit's own codes, with its params. After it, `issue.code === 'too_small'` narrows `params`.
 * A check of yours that borrows a code without its params is not one.
 */
export function isKnownIssue(issue: Issue): issue is KnownIssue {
  if (!Object.hasOwn(SIGNS, issue.code) || !issue.params) return false;
  const sign = SIGNS[issue.code as IssueCode];
  return sign === undefined || sign in issue.params;
}
