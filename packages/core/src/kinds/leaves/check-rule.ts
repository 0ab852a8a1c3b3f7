/** The families of built-in checks. */
export type CheckRule =
  | 'range'
  | 'multipleOf'
  | 'int'
  | 'safe'
  | 'fractional'
  | 'size'
  | 'date'
  | 'pattern'
  | 'format'
  | 'template'
  | 'includes'
  | 'startsWith'
  | 'endsWith'
  | 'mime'
  | 'equals'
  | 'choice'
  | 'notOneOf'
  | 'contains'
  | 'excludes'
  // From `@kit/checks`
  | 'byteLength'
  | 'graphemes'
  | 'characterClasses';

/** The codes that built-in checks report. */
export type CheckCode =
  'too_small' | 'too_big' | 'not_multiple_of' | 'invalid_type' | 'invalid_value' | 'invalid_format';
