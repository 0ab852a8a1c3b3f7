import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, test } from 'vitest';
import { app, binary, createProject } from './project.js';
import { serveInWorkerd } from './workerd.js';

const folder = createProject();
afterAll(() => rmSync(folder, { recursive: true }));

const env = {
  ...process.env,
  DENO_NO_UPDATE_CHECK: '1',
  DENO_DIR: join(folder, '.deno'),
  DO_NOT_TRACK: '1',
  NO_COLOR: '1',
};

describe.each(readdirSync(join(app, 'programs')).filter((name) => name.endsWith('.js')))('%s', async (program) => {
  const { exchanges, leanExchanges = exchanges } = await import(pathToFileURL(join(folder, 'programs', program)).href);

  test.each(['workerd', 'kit-full'])('workerd answers every request, under the condition %s', async (condition) => {
    const url = await serveInWorkerd(folder, program, [condition]);
    expect(await (await fetch(url)).json()).toEqual({ atStartUp: true, inRequest: false });
    for (const [index, [request, expected]] of (condition === 'kit-full' ? exchanges : leanExchanges).entries()) {
      const response = await fetch(url, { method: 'POST', body: JSON.stringify(request) });
      expect(await response.json(), `request ${index + 1}`).toEqual(expected);
    }
  });

  test.each([
    ['bun', ['run', '--no-install']],
    ['deno', ['run', '--cached-only', '--allow-read=.']],
  ])('%s gives every answer', (runtime, args) => {
    const output = execFileSync(binary(runtime), [...args, 'hosts/script.js', program], {
      cwd: folder,
      env,
      encoding: 'utf8',
    });
    expect(JSON.parse(output)).toEqual(exchanges.map(([, expected]) => expected));
  });
});
