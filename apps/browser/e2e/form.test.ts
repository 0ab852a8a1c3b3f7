import { coerce } from '@kit/core';
import * as k from '@kit/fluent';
import { findBrowser } from '@kit/testing/browser';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { parse } from 'node:querystring';
import { buffer } from 'node:stream/consumers';
import { chromium } from 'playwright-core';
import { afterAll, describe, expect, test } from 'vitest';

const Profile = coerce(
  k.object({
    news: k.boolean().default(true),
    terms: k.boolean(),
    bio: k.string().max(3).optional(),
    photo: k.file().optional(),
    colours: k.array(k.enum(['red', 'green'])).default(['red']),
    size: k.enum(['s', 'm']).nullable(),
    site: k.string().url().or(k.literal('')),
    address: k.object({ city: k.string(), zip: k.string() }).optional(),
    qty: k.array(k.integer().nullable()),
  }),
  { from: 'form' },
);

const page = (enctype) => `<!doctype html><form method="post" enctype="${enctype}">
  <input type="checkbox" name="news" checked>
  <input type="hidden" name="terms" value="0"><input type="checkbox" name="terms" value="1">
  <textarea name="bio" maxlength="3"></textarea>
  <input type="file" name="photo">
  <select name="colours" multiple><option selected>red<option>green</select>
  <input type="radio" name="size" value="s"><input type="radio" name="size" value="m">
  <input name="site"><input name="address[city]"><input name="address[zip]">
  <input type="number" name="qty"><input type="number" name="qty">
  <button>Save</button></form>`;

const received = [];
const server = createServer(async (request, response) => {
  if (request.method === 'POST') received.push([await buffer(request), request.headers['content-type']]);
  response.setHeader('content-type', 'text/html');
  response.end(request.method === 'POST' ? '<p>Saved' : page(request.url.slice(1)));
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const browser = await chromium.launch(findBrowser());

afterAll(async () => {
  await browser.close();
  server.close();
});

const asFormData = (body, type) => new Response(body, { headers: { 'content-type': type } }).formData();

describe.each([
  ['FormData', 'multipart/form-data', asFormData],
  ['a query', 'application/x-www-form-urlencoded', (body) => new URLSearchParams(String(body))],
  ['a plain object', 'application/x-www-form-urlencoded', (body) => parse(String(body))],
])('a form that Chromium sent, as %s', (_, enctype, read) => {
  async function submit(fill) {
    const tab = await browser.newPage();
    await tab.goto(`http://127.0.0.1:${server.address().port}/${enctype}`);
    await fill(tab);
    await tab.click('button');
    await tab.getByText('Saved').waitFor();
    return Profile.parse(await read(...received.pop()));
  }

  test('with everything switched off or left blank', async () => {
    const profile = await submit(async (tab) => {
      await tab.uncheck('[name=news]');
      await tab.selectOption('select', []);
    });
    expect(profile).toStrictEqual({ news: false, terms: false, colours: [], size: null, site: '', qty: [null, null] });
  });

  test('filled in', async () => {
    const profile = await submit(async (tab) => {
      await tab.check('[name=terms][type=checkbox]');
      await tab.locator('textarea').pressSequentially('a\nbc');
      await tab.selectOption('select', ['red', 'green']);
      await tab.check('[value=m]');
      await tab.fill('[name="address[city]"]', 'Oslo');
      await tab.fill('[name="address[zip]"]', '0150');
      await tab.locator('[name=qty]').last().fill('2');
    });
    expect(profile).toStrictEqual({
      news: true,
      terms: true,
      bio: 'a\nb',
      colours: ['red', 'green'],
      size: 'm',
      site: '',
      address: { city: 'Oslo', zip: '0150' },
      qty: [null, 2],
    });
  });
});
