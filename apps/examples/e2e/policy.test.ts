import { buildSync } from 'esbuild';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, expect, test } from 'vitest';
import { findBrowser } from '@kit/testing/browser';

// Without the workspace's `paths`, so that the built packages go in.
const [{ text: script }] = buildSync({
  entryPoints: [join(import.meta.dirname, 'page.ts')],
  bundle: true,
  minify: true,
  write: false,
  tsconfigRaw: {},
}).outputFiles;

const server = createServer(({ url }, response) => {
  response.setHeader('content-security-policy', "default-src 'none'; script-src 'self'");
  response.setHeader('content-type', url === '/page.js' ? 'text/javascript' : 'text/html');
  response.end(url === '/page.js' ? script : '<!doctype html><body><script src="/page.js"></script>');
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const browser = await chromium.launch(findBrowser());

afterAll(async () => {
  await browser.close();
  server.close();
});

test.each([
  ['by default Kit asks once whether it may compile', '', ['eval']],
  ["with compile: 'never' it does not ask", '?never', []],
])('without unsafe-eval a bundle validates, and %s', async (_, query, violations) => {
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/${query}`);
  expect(JSON.parse(await page.locator('output').innerText())).toEqual({
    answers: [[[{ id: 1, tag: 'a' }], true, ['too_small', 'invalid_value']]],
    long: 20_000,
    violations,
  });
});
