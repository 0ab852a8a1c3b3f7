import { compileFunction } from 'node:vm';
import { compile } from '@kit/compiler';
import * as k from '@kit/fluent';
import { sample } from '@kit/sample';
import { expect, test } from 'vitest';

test('sample asks for the source of a compiled schema, alone or nested', () => {
  const exports = {};
  const { text } = compile({ User: k.object({ email: k.string().email() }) }, { language: 'commonjs' });
  compileFunction(text, ['exports'])(exports);
  const advice = 'it is compiled, so its rules cannot be read. Use the schema that it was compiled from';
  expect(() => sample(exports.User)).toThrow(`for the schema: ${advice}`);
  expect(() => sample(k.object({ user: exports.User }))).toThrow(`for user: ${advice}`);
});
