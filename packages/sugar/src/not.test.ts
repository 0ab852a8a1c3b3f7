import * as s from '@kit/sugar';
import { messagesOf } from '@kit/testing';
import { expect, test } from 'vitest';

test('the opposite of a check for several types names the one that the input has', () => {
  const schema = s.contains('x').not();
  expect(messagesOf(schema, 'axb')).toEqual(['Must not be text that includes "x"']);
  expect(messagesOf(schema, ['x'])).toEqual(['Must not be a list with "x"']);
});
