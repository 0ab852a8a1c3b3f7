import { isObject } from '@kit/core/internal';
import { selfOf } from './openapi.js';
import { resolveUri } from './uri.js';

/** The documents that references may lead to. */
export class Documents {
  private readonly given: ReadonlyMap<string, unknown>;
  private byId: Map<string, unknown> | undefined = undefined;
  private addresses: Map<unknown, string> | undefined = undefined;

  constructor(
    given: readonly (readonly [uri: string, document: unknown])[] = [],
    /** Those that are known only by their own `$id`. */
    private readonly builtIn: readonly unknown[] = [],
  ) {
    this.given = new Map(given.map(([uri, document]) => [resolveUri('', uri)[0], document]));
  }

  /** The document that was given for an address, or else the one that has it as its `$id` or `$self`. */
  get(uri: string): unknown {
    if (this.given.has(uri)) return this.given.get(uri);
    this.byId ??= new Map(
      [...this.builtIn, ...this.given.values()].flatMap((document) => {
        const self = selfOf(document);
        if (self !== undefined) return [[resolveUri(this.addressOf(document)!, self)[0], document] as const];
        const id = isObject(document) && (document.$id ?? document.id);
        return typeof id === 'string' ? [[resolveUri('', id)[0], document] as const] : [];
      }),
    );
    return this.byId.get(uri);
  }

  /** The first address that a document was given for. */
  addressOf(document: unknown): string | undefined {
    this.addresses ??= new Map([...this.given].reverse().map(([uri, each]) => [each, uri]));
    return this.addresses.get(document);
  }
}
