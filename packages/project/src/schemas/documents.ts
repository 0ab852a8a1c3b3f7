import { dirname, posix, relative, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isObject, type Bag } from '@kit/core/internal';
import { shortName, type FileSystem } from '../files/file-system.js';
import { fileWithId, idOf, idsInFolder, type Ids } from './ids.js';
import { readDocument } from './schema-file.js';

/** What the error of `fromJsonSchema` says about a document that it was not given. */
export interface Missing {
  readonly uri: string;
  /** Where the reference leads if no `$id` is heeded. */
  readonly nearby: string;
}

function pathAt(address: string, base?: URL): string | undefined {
  try {
    return fileURLToPath(new URL(address, base));
  } catch {
    return undefined;
  }
}

/**
 * Where the file for an address would be, going by another file's `$id` on the same host. If `schemas/a.json` has the
 * id `https://example.com/v1/a.json`, then `https://example.com/v1/parts/b.json` gives `schemas/parts/b.json`.
 */
function placed(address: string, id: string, file: string): string | undefined {
  if (!URL.canParse(address) || !URL.canParse(id)) return undefined;
  const [from, to] = [new URL(id), new URL(address)];
  if (from.protocol !== to.protocol || from.host !== to.host) return undefined;
  return pathAt(`./${posix.relative(posix.dirname(`${from.pathname}.`), to.pathname)}`, pathToFileURL(file));
}

/**
 * A relative `$id` moves the base of its references away from the file, onto addresses that other files may have.
 * Its file's URL takes its place, and the document is still found by the old one, through `Ids`.
 */
function anchorToFile(document: Bag, id: string, file: string): void {
  for (const key of ['$id', 'id']) {
    if (document[key] === id) document[key] = pathToFileURL(file).href + (/#.*/.exec(id)?.[0] ?? '');
  }
}

/** The JSON Schema files behind one schema. An address says nothing of where a file is, so this looks for it. */
export class Documents {
  /** The `documents` option of `fromJsonSchema`. */
  readonly byAddress = new Map<string, unknown>();
  /** The files that have been read, the schema's own first, each with the `$id` that it gives itself. */
  private readonly read = new Map<string, { document: unknown; id: string | undefined }>();
  private readonly folders = new Map<string, Ids>();

  constructor(
    private readonly files: FileSystem,
    private readonly refs: Ids = new Map(),
  ) {}

  /** Reads a file, once, as the document at its own URL or at another address. */
  async add(file: string, address = pathToFileURL(file).href): Promise<unknown> {
    const path = resolve(file);
    if (!this.read.has(path)) {
      const document = await readDocument(file, this.files);
      const id = idOf(document);
      if (isObject(document) && id && !id.startsWith('#') && !URL.canParse(id)) anchorToFile(document, id, path);
      this.read.set(path, { document, id });
    }
    const { document } = this.read.get(path)!;
    this.byAddress.set(address, document);
    return document;
  }

  /** Finds and adds a missing document. Returns false if there is no local file left to try for it. */
  async supply({ uri, nearby }: Missing): Promise<boolean> {
    const given = fileWithId(this.refs, uri);
    const beside = pathAt(nearby);
    const guesses = [beside, ...this.guesses(uri, beside)].filter((path) => path !== undefined);
    // A guess that is not there still gives the best error.
    const file = given ?? guesses.find(this.files.isFile) ?? (await this.neighbourWithId(uri)) ?? beside;
    const address = file === beside && given === undefined ? nearby : uri;
    if (file === undefined || this.byAddress.has(address)) return false;
    await this.add(shortName(file), address);
    return true;
  }

  /** A message of the import, with names of files in place of their URLs. */
  inUsersWords(message: string): string {
    return message.replace(/file:\/\/[^\s#]+/g, (url) => shortName(pathAt(url) ?? url));
  }

  /** Where a file would be if the folders on disk were laid out as the ids are. */
  private guesses(uri: string, beside: string | undefined): (string | undefined)[] {
    return [...this.read].reverse().map(([file, { id }]) => {
      if (id === undefined) return undefined;
      if (URL.canParse(id)) return placed(uri, id, file);
      return beside && resolve(dirname(file), dirname(id), relative(dirname(file), beside));
    });
  }

  private async neighbourWithId(uri: string): Promise<string | undefined> {
    for (const folder of new Set([...this.read.keys()].map((file) => dirname(file)))) {
      if (!this.folders.has(folder)) this.folders.set(folder, await idsInFolder(folder, this.files));
      const file = fileWithId(this.folders.get(folder)!, uri);
      if (file !== undefined) return file;
    }
    return undefined;
  }
}
