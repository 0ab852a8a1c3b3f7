import { isKnownIssue } from '@kit/core';
import * as k from '@kit/fluent';
import { expect, test } from 'vitest';

test("an issue is known if it has one of Kit's codes with that code's params", () => {
  const schema = k.object({
    short: k.string().min(2),
    absent: k.string(),
    refined: k.string().refine(() => false),
    borrowed: k.string().refine(() => false, { code: 'too_small' }),
    own: k.string().min(2, { code: 'toString' }),
  });
  const { issues } = schema.validate({ short: '', refined: '', borrowed: '', own: '' });
  expect(issues.map(isKnownIssue)).toEqual([true, true, true, false, false]);
});
