import { expect, test, vi } from 'vitest';
import { fluent, project } from '../testing/project.js';

test('questions are answered from the unsaved schema, and a check still gets its speed', async () => {
  const { check, ask } = project({ 'schema.ts': '' });
  const options = {
    texts: { 'schema.ts': fluent(`export const S = k.object({ a: k.literal(1).describe('One') });`) },
  };
  const { updates } = await check('{"a": 1}', options);
  expect((await ask('{}', { type: 'completions', offset: 1 }, options)).completions.suggestions).toMatchObject([
    { before: '"a": 1' },
  ]);
  const json5 = await ask('{}', { type: 'completions', offset: 1 }, { ...options, data: 'a.json5' });
  expect(json5.completions.suggestions).toMatchObject([{ before: 'a: 1' }]);
  expect((await ask('{"a"', { type: 'hover', offset: 2 }, options)).hover.about.description).toBe('One');
  expect(await ask('', { type: 'sample' }, { ...options, data: 'a.toml' })).toEqual({ sample: 'a = 1\n' });
  await vi.waitUntil(() => updates.some(({ type }) => type === 'speed'), { timeout: 60_000 });
});

test('a schema that throws or exits fails the question, and the next one recovers', async () => {
  const { ask } = project({ 'schema.ts': fluent('export const S = k.literal(1);') });
  const sample = (source) => ask('', { type: 'sample' }, { texts: source && { 'schema.ts': source } });
  expect((await sample('throw new Error("no");')).failure.message).toBe('Error: no');
  expect((await sample('process.exit(3);')).failure.message).toContain('exit code 3');
  expect(await sample(undefined)).toEqual({ sample: '1\n' });
});
