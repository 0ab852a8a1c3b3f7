import { once } from 'node:events';
import { MessageChannel, parentPort, Worker, workerData, type MessagePort } from 'node:worker_threads';
import { Program, type Resolver } from '../source/program.js';
import { compileModule, type CompiledModule } from './compile-module.js';

// A module of schemas runs in a thread of its own, where it cannot change the bundler's state or keep it from ending.
// This file is both ends of that.

const ROLE = 'kit-compiler';

/** The result, or why there is none, and the files that it depends on. */
export type Outcome = { readonly files: readonly string[] } & (CompiledModule | { readonly error: string });

type Env = Readonly<Record<string, unknown>>;

let worker: Worker | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** The built file that holds this code, whether that is an ES module or CommonJS. */
function ownFile(): string | URL {
  const usual: unknown = Reflect.get(Error, 'prepareStackTrace');
  Error.prepareStackTrace = (_, calls): unknown => calls[0]!.getFileName();
  const name = new Error().stack!;
  Reflect.set(Error, 'prepareStackTrace', usual);
  return name.startsWith('file:') ? new URL(name) : name;
}

async function serve({ file, env, port }: { file: string; env: Env; port: MessagePort }): Promise<void> {
  Object.assign(process.env, env);
  const program = new Program(async (...question) => {
    port.postMessage(question);
    return ((await once(port, 'message')) as [string | undefined])[0];
  });
  const result = await compileModule(program, file).catch((error: unknown) => ({
    error: error instanceof Error ? error.message : String(error),
  }));
  port.postMessage({ ...result, files: [...program.files] } satisfies Outcome);
}

function ask(file: string, env: Env, resolver: Resolver): Promise<Outcome> {
  const thread = (worker ??= new Worker(ownFile(), { workerData: ROLE, execArgv: [] })
    .on('error', () => (worker = undefined))
    .on('exit', () => (worker = undefined)));
  const { port1, port2: port } = new MessageChannel();
  return new Promise<Outcome>((resolve) => {
    const end = (outcome: Outcome): void => {
      thread.off('error', fail).off('exit', fail).unref();
      port1.close();
      resolve(outcome);
    };
    const fail = (cause: unknown): void => {
      end({ error: cause instanceof Error ? cause.message : 'it ended the process', files: [file] });
    };
    const answer = (found: unknown): void => {
      port1.postMessage(typeof found === 'string' ? found : undefined);
    };
    port1.on('message', (message: Outcome | Parameters<Resolver>) => {
      if (Array.isArray(message)) resolver(...message).then(answer, answer);
      else end(message);
    });
    thread.on('error', fail).on('exit', fail).ref();
    thread.postMessage({ file, env: { ...process.env, ...env }, port }, [port]);
  });
}

/** Compiles a module, once those before it are done. */
export function compileApart(file: string, env: Env, resolver: Resolver): Promise<Outcome> {
  const outcome = queue.then(() => ask(file, env, resolver));
  queue = outcome;
  return outcome;
}

if (workerData === ROLE) parentPort?.on('message', (request: Parameters<typeof serve>[0]) => void serve(request));
