import { isKnownIssue, type Issue } from '@kit/core';
import { expectTypeOf, test } from 'vitest';

declare const issue: Issue;

test('the code of a known issue narrows its params', () => {
  if (isKnownIssue(issue) && issue.code === 'too_small')
    expectTypeOf(issue.params.min).toEqualTypeOf<number | bigint | string>();
  if (isKnownIssue(issue) && issue.code === 'unknown_key') expectTypeOf(issue.params.key).toEqualTypeOf<string>();
  if (!isKnownIssue(issue)) expectTypeOf(issue.code).toEqualTypeOf<string>();
});
