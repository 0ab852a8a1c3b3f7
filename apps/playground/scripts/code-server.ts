// code-server is VS Code served to a browser. The launcher and the end-to-end test both run it.
import type { ChildProcess, SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, openSync, closeSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import spawn from 'cross-spawn';
import { vsixFile } from './paths.js';

const VERSION = '4.139.1';
/** code-server needs a newer Node than Kit does, so it gets its own. */
const NODE_VERSION = '24.21.0';
const START_MS = 120_000;
const LOGIN_PAGE = {
  WELCOME: 'Kit Playground',
  LOGIN_PASSWORD: 'The password is in the terminal that started the playground.',
};

/** Outside the checkout, since code-server takes 800 MB. */
export const cacheFolder = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'kit-playground');

const installation = join(cacheFolder, `code-server-${VERSION}`);
const node = join(installation, 'node_modules/node/bin/node');
const entry = join(installation, 'node_modules/code-server/out/node/entry.js');

/** Runs a command to its end, and throws unless it succeeds. */
export async function run(command: string, args: readonly string[], options: SpawnOptions): Promise<void> {
  const [code] = (await once(spawn(command, args, options), 'close')) as [number | null];
  if (code !== 0) throw new Error(`"${[command, ...args].join(' ')}" failed.`);
}

/** Installs code-server into the cache folder, unless it is there. */
export async function installCodeServer(): Promise<void> {
  const marker = join(installation, 'installed');
  if (existsSync(marker)) return;
  if (process.platform === 'win32') throw new Error('code-server does not run on Windows. Install VS Code instead.');
  console.log(`Installing code-server ${VERSION} in ${installation} (800 MB, once)`);
  rmSync(installation, { recursive: true, force: true });
  mkdirSync(installation, { recursive: true });
  writeFileSync(join(installation, 'package.json'), '{ "private": true }\n');
  const editor = join(installation, 'node_modules/code-server/lib/vscode');
  const steps: [title: string, cwd: string, args: string[]][] = [
    [`Node ${NODE_VERSION}`, installation, [`node@${NODE_VERSION}`]],
    ['code-server', installation, ['--ignore-scripts', `code-server@${VERSION}`]],
    ["The editor's dependencies", editor, ['--ignore-scripts', '--omit=dev']],
    ["The built-in extensions' dependencies", join(editor, 'extensions'), ['--ignore-scripts', '--omit=dev']],
  ];
  for (const [index, [title, cwd, args]] of steps.entries()) {
    console.log(`[${index + 1}/${steps.length}] ${title}`);
    await run('npm', ['install', '--no-audit', '--no-fund', '--loglevel=error', ...args], { cwd, stdio: 'inherit' });
  }
  writeFileSync(marker, '');
}

export interface ServerOptions {
  /** The folder for the editor's settings, extensions, scratch playgrounds and log. */
  readonly profile: string;
  readonly password: string;
  /** The port to use if it is free. */
  readonly port?: number;
  /** The user's settings, for a profile that has none yet. */
  readonly settings?: object;
  readonly env?: Readonly<Record<string, string>>;
}

export interface Server {
  readonly url: string;
  /** Resolves once the server has ended, for whatever reason. */
  readonly ended: Promise<unknown>;
  stop(): Promise<void>;
}

async function freePort(preferred: number): Promise<number> {
  const probe = createServer().listen(preferred, '127.0.0.1');
  try {
    await once(probe, 'listening');
  } catch (error) {
    if (preferred === 0) throw error;
    return freePort(0);
  }
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

function signalGroup({ pid }: ChildProcess, signal: NodeJS.Signals): void {
  try {
    if (pid !== undefined) process.kill(-pid, signal);
  } catch {
    // The group has already gone.
  }
}

async function isUp(url: string): Promise<boolean> {
  return fetch(`${url}/healthz`).then(
    ({ ok }) => ok,
    () => false,
  );
}

/** Writes the profile's files, and returns the arguments that make code-server use them. */
function prepareProfile({ profile, password, settings }: ServerOptions, port: number): string[] {
  const user = join(profile, 'data/User');
  mkdirSync(user, { recursive: true, mode: 0o700 });
  if (!existsSync(join(user, 'settings.json')))
    writeFileSync(join(user, 'settings.json'), JSON.stringify(settings ?? {}, undefined, 2));
  const config = join(profile, 'config.yaml');
  writeFileSync(config, JSON.stringify({ 'bind-addr': `127.0.0.1:${port}`, auth: 'password', password }), {
    mode: 0o600,
  });
  const wording = join(profile, 'login.json');
  writeFileSync(wording, JSON.stringify(LOGIN_PAGE));
  return [
    '--i18n',
    wording,
    '--config',
    config,
    '--user-data-dir',
    join(profile, 'data'),
    '--extensions-dir',
    join(profile, 'extensions'),
  ];
}

/** Starts code-server on the loopback address, with the packaged extension installed. */
export async function startCodeServer(options: ServerOptions): Promise<Server> {
  const port = await freePort(options.port ?? 0);
  const args = [entry, ...prepareProfile(options, port)];
  const logFile = join(options.profile, 'code-server.log');
  const log = openSync(logFile, 'w');
  // These would override the address and the password, hand the command to an editor that is already running, or lend
  // it the workspace's packages.
  const overriding = /^(?:PORT|PASSWORD|HASHED_PASSWORD|NODE_PATH|CODE_SERVER_\w+|VSCODE_\w+)$/;
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !overriding.test(name)));
  const env = { ...inherited, EXTENSIONS_GALLERY: '{}', ...options.env };
  const stdio: SpawnOptions['stdio'] = ['ignore', log, log];
  await run(node, [...args, '--install-extension', vsixFile, '--force'], { env, stdio }).catch(() => {
    throw new Error(`The extension could not be installed. See ${logFile}`);
  });

  const flags = ['--disable-telemetry', '--disable-update-check', '--disable-proxy', '--ignore-last-opened'];
  const child = spawn(node, [...args, ...flags], { env, stdio, detached: true });
  closeSync(log);
  const ended = once(child, 'exit');
  const kill = (): void => {
    signalGroup(child, 'SIGKILL');
  };
  process.once('exit', kill);
  const stop = async (): Promise<void> => {
    signalGroup(child, 'SIGTERM');
    await Promise.race([ended, delay(5000, undefined, { ref: false })]);
    kill();
    process.off('exit', kill);
  };

  const url = `http://127.0.0.1:${port}`;
  for (const deadline = Date.now() + START_MS; !(await isUp(url));) {
    await delay(100);
    if (child.exitCode === null && Date.now() < deadline) continue;
    await stop();
    throw new Error(`code-server did not start. See ${logFile}`);
  }
  return { url, ended, stop };
}
