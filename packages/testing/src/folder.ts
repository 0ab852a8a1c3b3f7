import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** Text, bytes, or a value to write as JSON. */
type Content = string | Uint8Array | object;

interface Folder {
  readonly cwd: string;
  readonly path: (name: string) => string;
  readonly read: (name: string) => string;
  readonly write: (name: string, content: Content) => void;
}

/** A folder with these files, which lasts for one test. `packages` is linked into it as its `node_modules`. */
export function scratchFolder(files: Record<string, Content>, packages?: string): Folder {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'kit-')));
  const path = (name: string): string => join(cwd, name);
  const write = (name: string, content: Content): void => {
    mkdirSync(dirname(path(name)), { recursive: true });
    const isData = typeof content !== 'string' && !(content instanceof Uint8Array);
    writeFileSync(path(name), isData ? JSON.stringify(content) : content);
  };
  onTestFinished(() => {
    rmSync(cwd, { recursive: true, force: true });
  });
  if (packages) symlinkSync(packages, path('node_modules'), 'junction');
  for (const [name, content] of Object.entries(files)) write(name, content);
  return { cwd, path, write, read: (name) => readFileSync(path(name), 'utf8') };
}
