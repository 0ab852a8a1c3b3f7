import { existsSync } from 'node:fs';
import { configure } from '@kit/core';
import { isModule, realPath, type SchemaReference } from '@kit/project';
import type { CheckRequest } from '../protocol.js';
import type { Versions } from '../versions.js';
import { changedFiles, recordReads, type Snapshot } from './live-files.js';
import { loadSchema, type LoadedSchema } from './load-schema.js';

/** The runner's one schema, which is loaded again when a file behind it changes. */
export class SchemaCache {
  private loaded: LoadedSchema | undefined;
  private reference: SchemaReference | undefined;
  private snapshot: Snapshot = new Map();
  /** Whether the last load left a timer or a socket behind. */
  private lingers = false;

  /** Of the files that the last load read. */
  get versions(): Versions {
    return Object.fromEntries(this.snapshot);
  }

  /** Whether a new load is due that this process cannot make cleanly. */
  isSpent(request: CheckRequest): boolean {
    if (this.isFresh(request)) return false;
    const file = realPath(request.schema.file);
    // Node itself loads imported JavaScript and JSON, and never forgets them.
    // Nor does it forget where it has found a file.
    const cachedByNode = (changed: string): boolean =>
      changed !== file && (!/\.[cm]?tsx?$/.test(changed) || !existsSync(changed));
    return this.lingers || (isModule(file) && changedFiles(this.snapshot).some(cachedByNode));
  }

  async get(request: CheckRequest): Promise<LoadedSchema> {
    if (this.loaded && this.isFresh(request)) return this.loaded;
    this.loaded = undefined;
    this.reference = request.schema;
    this.snapshot = new Map();
    // Settings are global, so a `configure` call that has since been deleted would still hold.
    configure({ compile: 'auto', messages: undefined });
    const before = countHandles();
    try {
      return (this.loaded = await recordReads(this.snapshot, () => loadSchema(request.schema, request.playground)));
    } finally {
      this.lingers = countHandles() > before;
    }
  }

  // Another export is loaded anew because a node is compiled only once: shared parts would be missing from its code.
  private isFresh({ schema }: CheckRequest): boolean {
    const { file, part } = this.reference ?? {};
    return !!this.loaded && file === schema.file && part === schema.part && changedFiles(this.snapshot).length === 0;
  }
}

function countHandles(): number {
  return process.getActiveResourcesInfo().filter((kind) => /^(?:Timeout|TCP|UDP|Process|FSEvent)/.test(kind)).length;
}
