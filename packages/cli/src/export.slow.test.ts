import { expect, test } from 'vitest';
import { folder } from './testing/folder.js';

const MODULE = `import * as k from '@kit/fluent';
  export const size = k.number().gt(0).nullable();
  export const event = k.object({ at: k.date() });
  export const tool = k.object({ name: k.string().refine(Boolean).optional() });`;

test('export prints the document for a target', () => {
  const { kit } = folder({ 'm.ts': MODULE });
  expect(JSON.parse(kit('export m.ts#size').stdout)).toMatchObject({ type: ['number', 'null'], exclusiveMinimum: 0 });
  expect(JSON.parse(kit('export m.ts#size --target openapi-3.0').stdout)).toMatchObject({ nullable: true, minimum: 0 });
});

test('what cannot be expressed is an error that names its path and the flag', () => {
  const { kit } = folder({ 'm.ts': MODULE });
  expect(kit('export m.ts#event')).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/at at\..*--unrepresentable any/),
  });
  expect(JSON.parse(kit('export m.ts#event --unrepresentable any').stdout).properties).toEqual({ at: {} });
});

test('checks are left out on request, and for structured output', () => {
  const { kit } = folder({ 'm.ts': MODULE });
  const name = (flags) => JSON.parse(kit(`export m.ts#tool ${flags}`).stdout).properties.name;
  expect(kit('export m.ts#tool').stderr).toMatch(/at name\..*--unrepresentable checks/);
  expect(name('--unrepresentable checks')).toEqual({ type: 'string' });
  expect(name('--target structured-output')).toEqual({ anyOf: [{ type: 'string' }, { type: 'null' }] });
});
