import { expect, test, vi } from 'vitest';
import { fluent, project } from '../testing/project.js';

async function following(report, type) {
  return vi.waitUntil(() => report.updates.find((update) => update.type === type), { timeout: 60_000 });
}

const nested = fluent(`
export const Tree = k.object({ leafName: k.string(), kids: k.array(k.lazy(() => Tree)) });
export const Forest = k.object({ trees: k.array(k.lazy(() => Tree)) });`);

test.each([
  ['the carried packages', []],
  ["the project's own packages", ['@kit/core', '@kit/fluent']],
])('the generated code is whole with %s, whichever export came before', async (_, packages) => {
  const { check, install } = project({ 'schema.ts': nested });
  install(...packages);
  await following(await check('{"leafName": "", "kids": [{}]}', { exportName: 'Tree' }), 'speed');
  const { code, jsonSchema } = await following(await check('{}'), 'details');
  expect(code.text).toMatch(/"trees"[^]*"leafName"/);
  expect(JSON.parse(jsonSchema.text).required).toEqual(['trees']);
});

test('what JSON Schema cannot say is noted', async () => {
  const { check } = project({ 'schema.ts': fluent('export const S = k.object({ a: k.instanceOf(Map) });') });
  const { jsonSchema } = await following(await check('{}'), 'details');
  expect(jsonSchema).toEqual({
    text: expect.stringContaining('"a"'),
    note: expect.stringMatching(/^This accepts more.* at a\. In code, /),
  });
});

test('timing is silent, and repeats async callbacks only on request', async () => {
  const code = 'let calls = 0; export const S = k.number().transformAsync(async () => (console.log("call"), ++calls));';
  const { check, printed } = project({ 'schema.ts': fluent(code) });
  const first = await check('1');
  expect(await following(first, 'speed')).toEqual({ type: 'speed' });
  expect((await following(first, 'details')).code.note).toContain('interpreted');
  const second = await check('1', { timeAsync: true });
  expect(second.output).toBe('2');
  expect((await following(second, 'speed')).perSecond).toBeGreaterThan(0);
  expect(printed.join('')).toBe('call\ncall\n');
});
