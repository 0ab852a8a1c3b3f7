import type { IssueCode } from '@kit/core';
import type { SourceError, SourceWarning } from '@kit/source';

type Code = IssueCode | SourceError['code'] | SourceWarning['code'] | 'unset_variable' | 'invalid_reference';

const RULES: Readonly<Record<Code, string>> = {
  required: 'A required value is missing.',
  invalid_type: 'A value has the wrong type.',
  invalid_value: 'A value is not one that the schema allows.',
  invalid_format: 'A text is not in the required format.',
  too_small: 'A value or its length is below the minimum.',
  too_big: 'A value or its length is above the maximum.',
  not_multiple_of: 'A number is not a multiple of the required step.',
  not_unique: 'A list repeats an item.',
  unknown_key: 'An object has a key that the schema does not declare.',
  invalid_key: 'A key has a name that the schema does not allow.',
  no_match: 'A value fits none of the alternatives.',
  ambiguous: 'A value fits several alternatives, where it must fit one.',
  not_encodable: 'A value cannot be turned back into an input.',
  too_deep: 'The data is nested too deeply.',
  too_complex: 'The data takes too much work to check.',
  unreadable: 'A value cannot be read.',
  custom: "A value fails one of the schema's own checks.",
  invalid_syntax: 'The file cannot be parsed.',
  invalid_encoding: 'The file is not UTF-8 or UTF-16.',
  duplicate_key: 'An object has a key twice.',
  empty_file: 'The file holds no data.',
  too_large: 'The file is too large to check.',
  lost_digits: 'A number has more digits than can be read exactly.',
  unset_variable: 'A value refers to a variable that is not set.',
  invalid_reference: 'A reference to a variable cannot be expanded.',
};

/** What the findings with a code have in common, as a sentence. */
export function ruleOf(code: string): string {
  return Object.hasOwn(RULES, code) ? RULES[code as Code] : RULES.custom;
}
