import { compile } from '@kit/compiler';
import { build } from 'esbuild';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, expect, test } from 'vitest';
import { findBrowser } from '@kit/testing/browser';
import * as schemas from './schemas.js';

const { text: contents, linked } = compile({ ...schemas }, { from: './schemas.js' });

/** Stands for the file that `kit compile` would write. */
function setup({ onResolve, onLoad }) {
  onResolve({ filter: /\.compiled\.js$/ }, ({ path }) => ({ path, namespace: 'compiled' }));
  onLoad({ filter: /^/, namespace: 'compiled' }, () => ({ contents, loader: 'ts', resolveDir: import.meta.dirname }));
}

async function bundle(conditions) {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, 'page.ts')],
    conditions,
    bundle: true,
    minify: true,
    write: false,
    // Without the workspace's `paths`, so that the built packages go in.
    tsconfigRaw: {},
    plugins: [{ name: 'compiled', setup }],
  });
  return outputFiles[0].text;
}
const scripts = { '/lean/page.js': await bundle([]), '/full/page.js': await bundle(['kit-full']) };

const server = createServer(({ url }, response) => {
  response.setHeader('content-security-policy', "default-src 'none'; script-src 'self'");
  response.setHeader('content-type', url in scripts ? 'text/javascript' : 'text/html');
  response.end(scripts[url] ?? '<!doctype html><body><script src="page.js"></script>');
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const browser = await chromium.launch(findBrowser());

afterAll(async () => {
  await browser.close();
  server.close();
});

test('one compiled schema stands alone, and one does not', () => {
  expect([...linked.keys()]).toEqual(['CheckedRows']);
});

test.each([
  ['by default Kit does not ask whether it may compile', 'lean/', []],
  ['a compiled schema that needs its module is interpreted', 'lean/?CheckedRows', []],
  ['the full build asks once', 'full/', ['eval']],
  ["with compile: 'never' it does not ask", 'full/?never', []],
  ['a compiled schema that stands alone does not ask', 'full/?Rows', []],
  ['nor does one that needs its module', 'full/?CheckedRows', []],
])('without unsafe-eval a bundle validates, and %s', async (_, query, violations) => {
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/${query}`);
  expect(JSON.parse(await page.locator('output').innerText())).toEqual({
    answers: [[[{ id: 1, tag: 'a' }], true, ['too_small', 'invalid_value']]],
    long: 20_000,
    violations,
  });
});
