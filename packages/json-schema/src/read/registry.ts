import { formatPath, isObject, SchemaError, type Bag } from '@kit/core/internal';
import { languageOf, type Language } from './dialects.js';
import { decodeFragment, resolveUri } from './uri.js';

/** A schema that has an address of its own, with all that lies inside it. */
export interface Resource {
  readonly uri: string;
  readonly language: Language;
  readonly anchors: Map<string, Located>;
  /** `$recursiveAnchor` is the one whose name is empty. */
  readonly dynamicAnchors: Map<string, Located>;
}

/** A schema and its place. */
export interface Located {
  readonly schema: unknown;
  readonly resource: Resource;
  /** The document's address and a pointer, for errors. */
  readonly where: string;
}

const HOLD_SCHEMAS = new Set(
  'allOf anyOf oneOf not if then else items prefixItems additionalItems unevaluatedItems contains additionalProperties unevaluatedProperties propertyNames contentSchema'.split(
    ' ',
  ),
);
const HOLD_NAMED_SCHEMAS = new Set(
  '$defs definitions properties patternProperties dependentSchemas dependencies'.split(' '),
);

/** The place of a value inside another. */
export function inside(where: string, ...keys: (string | number)[]): string {
  return where + formatPath(keys, 'pointer');
}

/** The error for a keyword whose value makes no sense. */
export function malformed(where: string, problem: string): SchemaError {
  return new SchemaError(`Invalid JSON Schema at ${where}: ${problem}`);
}

/** Knows the address of each schema in the documents that have been reached. */
export class Registry {
  private readonly roots = new Map<string, Located>();
  /** The schemas that start a resource. */
  private readonly resources = new Map<unknown, Resource>();

  constructor(
    private readonly documents: ReadonlyMap<string, unknown>,
    /** The language of a document without `$schema`. */
    public usual: Language,
  ) {}

  private fetch(uri: string, where: string): unknown {
    const found = this.documents.get(uri);
    if (found !== undefined) return found;
    const message = `The document ${uri}, which ${where} refers to, is missing: pass it in the documents option`;
    throw Object.assign(new SchemaError(message), { uri });
  }

  private language(schema: unknown, outer: Language, where: string): Language {
    if (!isObject(schema) || schema.$schema === undefined) return outer;
    const place = inside(where, '$schema');
    if (typeof schema.$schema !== 'string') throw malformed(place, 'expected a URI');
    return languageOf(schema.$schema, outer, (uri) => this.fetch(resolveUri('', uri)[0], place));
  }

  /** The place of a schema, given the resource around it: it may start one of its own. */
  locate(schema: unknown, outer: Resource, where: string): Located {
    return { schema, resource: this.resources.get(schema) ?? outer, where };
  }

  /** Notes the identifiers that one schema declares, and returns its place. */
  private identify(schema: Bag, outer: Resource, where: string, isRoot: boolean): Located {
    const { draft } = outer.language;
    // Before 2019-09, `$ref` hides all that is beside it. At the root that is never what the author meant.
    const id = draft < 2019 && schema.$ref !== undefined && !isRoot ? undefined : schema[draft === 4 ? 'id' : '$id'];
    const [uri, fragment] = typeof id === 'string' ? resolveUri(outer.uri, id) : [outer.uri, ''];
    let resource = outer;
    if (uri !== outer.uri) {
      const language = isRoot ? outer.language : this.language(schema, outer.language, where);
      this.resources.set(schema, (resource = { uri, language, anchors: new Map(), dynamicAnchors: new Map() }));
    }
    const located = { schema, resource, where };
    const own = resource.language.draft;
    if (!this.roots.has(uri)) this.roots.set(uri, located);
    for (const name of [decodeFragment(fragment), own >= 2019 && schema.$anchor, own >= 2020 && schema.$dynamicAnchor])
      if (name && typeof name === 'string') resource.anchors.set(name, located);
    if (own >= 2020 && typeof schema.$dynamicAnchor === 'string')
      resource.dynamicAnchors.set(schema.$dynamicAnchor, located);
    if (own === 2019 && schema.$recursiveAnchor === true && (isRoot || resource !== outer))
      resource.dynamicAnchors.set('', located);
    return located;
  }

  /** Indexes a document, and returns the place of its root. */
  add(uri: string, document: unknown): Located {
    const where = `${uri}#`;
    const language = this.language(document, this.usual, where);
    const top: Resource = { uri, language, anchors: new Map(), dynamicAnchors: new Map() };
    const root = isObject(document)
      ? this.identify(document, top, where, true)
      : { schema: document, resource: top, where };
    const seen = new Set([document]);
    const pending = [root];
    const reach = (schema: unknown, { resource, where: outer }: Located, ...keys: (string | number)[]): void => {
      if (!isObject(schema) || seen.has(schema)) return;
      seen.add(schema);
      pending.push(this.identify(schema, resource, inside(outer, ...keys), false));
    };
    this.roots.set(uri, root);
    for (const located of pending) {
      for (const [keyword, value] of isObject(located.schema) ? Object.entries(located.schema) : []) {
        const many = HOLD_SCHEMAS.has(keyword)
          ? Array.isArray(value)
          : HOLD_NAMED_SCHEMAS.has(keyword) && isObject(value);
        if (many) for (const [key, part] of Object.entries(value as Bag)) reach(part, located, keyword, key);
        else if (HOLD_SCHEMAS.has(keyword)) reach(value, located, keyword);
      }
    }
    return root;
  }

  /** The schema that a reference at `where` leads to. */
  resolve(reference: string, from: Resource, where: string): Located {
    const [uri, encoded] = resolveUri(from.uri, reference);
    const fragment = decodeFragment(encoded);
    const root = this.roots.get(uri) ?? this.add(uri, this.fetch(uri, where));
    let found = fragment === '' || fragment.startsWith('/') ? root : root.resource.anchors.get(fragment);
    for (const escaped of fragment.startsWith('/') ? fragment.split('/').slice(1) : []) {
      const key = escaped.replaceAll('~1', '/').replaceAll('~0', '~');
      const holder = found?.schema as Bag | undefined;
      found =
        found && typeof holder === 'object' && Object.hasOwn(Object(holder) as Bag, key)
          ? this.locate(holder[key], found.resource, inside(found.where, key))
          : undefined;
    }
    if (!found) throw malformed(where, `nothing is at ${uri}#${fragment}`);
    return found;
  }
}
