import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@kit/testing/folder';
import { onTestFinished } from 'vitest';
import { extensionFolder } from '../../scripts/paths.js';
import { Runner } from '../host/runner.js';
import type { Language } from '../languages.js';
import type { Question, Update } from '../protocol.js';

// The package manager sets this, and it would let a scratch folder find the workspace's packages.
delete process.env.NODE_PATH;

/** A scratch folder with these files, which lasts for one test. */
export function folderWith(files: Record<string, string>) {
  return scratchFolder(files).cwd;
}

/** A scratch folder and the built runner. */
export function project(files: Record<string, string> = {}, limits = { seconds: 60, megabytes: 512 }) {
  const folder = folderWith(files);
  const path = (name: string) => join(folder, name);
  const printed: string[] = [];
  const script = join(extensionFolder, 'runner/main.js');
  const runner = new Runner({ script, cwd: folder, limits: () => limits, log: (text) => printed.push(text) });
  onTestFinished(() => runner.stop());

  function requestFor(text: string, options: Options) {
    const { schema = 'schema.ts', data = 'data.json', exportName, texts = {}, ...rest } = options;
    return {
      schema: { file: path(schema), part: exportName },
      data: { file: path(data), text },
      texts: Object.fromEntries(Object.entries(texts).map(([name, source]) => [path(name), source])),
      playground: true,
      ...rest,
    };
  }

  /** Resolves to the report, with the list to which later updates are added. */
  async function check(text: string, options: Options = {}) {
    const updates: Update[] = [];
    const answered = await runner.check(requestFor(text, options), (update) => updates.push(update));
    return { ...updates[0], updates, answered };
  }

  function ask(text: string, question: Question, options: Options = {}) {
    return runner.ask(requestFor(text, options), question);
  }

  /** Gives the folder copies of its own of Kit's packages. */
  function install(...names: string[]) {
    for (const name of names)
      cpSync(join(extensionFolder, 'node_modules', name), path(`node_modules/${name}`), { recursive: true });
  }

  return { path, printed, runner, check, ask, install };
}

interface Options {
  schema?: string;
  data?: string;
  exportName?: string;
  texts?: Record<string, string>;
  playground?: boolean;
  timeAsync?: boolean;
  language?: Language;
}

/** A module whose line 2 is the given code. */
export const fluent = (code: string) => `import * as k from '@kit/fluent';\n${code}\n`;
