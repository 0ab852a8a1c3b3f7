// Opens the packaged extension in the user's VS Code, or else in a browser.
import { randomBytes, randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import open from 'open';
import which from 'which';
import { cacheFolder, installCodeServer, run, startCodeServer } from './code-server.js';
import { QUIET_EDITOR } from './editor-settings.js';
import { vsixFile } from './paths.js';

/** The browser keeps the editor's layout by origin, so the port stays the same where it can. */
const PORT = 7357;
/** Tells the extension to open an example. */
const launch = { KIT_PLAYGROUND_LAUNCH: randomUUID() };

async function openInVsCode(code: string): Promise<void> {
  await run(code, ['--install-extension', vsixFile, '--force'], { stdio: 'inherit' });
  await run(code, ['--new-window'], { stdio: 'inherit', env: { ...process.env, ...launch } });
  console.log('Kit Playground is installed in VS Code. Run "Kit: New Playground" for the gallery.');
  console.log('To remove it: code --uninstall-extension kit.kit-playground');
}

async function openInBrowser(): Promise<void> {
  console.log('There is no "code" on PATH, so the playground opens in a browser, through code-server.');
  // Exiting in the usual way ends the server too.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit());
  await installCodeServer();
  console.log('Starting the editor');
  const password = randomBytes(12).toString('hex');
  const profile = join(cacheFolder, 'profile');
  const server = await startCodeServer({ profile, password, port: PORT, settings: QUIET_EDITOR, env: launch });
  console.log(`\n  Address:  ${server.url}\n  Password: ${password}\n\nCtrl+C stops it.`);
  // Where there is no browser, the address above is enough.
  await open(server.url).catch(() => undefined);
  await server.ended;
  throw new Error(`code-server has stopped. See ${join(profile, 'code-server.log')}`);
}

try {
  if (!existsSync(vsixFile)) throw new Error('The extension is not built. Run "npm run playground" at the root.');
  const code = await which('code', { nothrow: true });
  await (code ? openInVsCode(code) : openInBrowser());
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
