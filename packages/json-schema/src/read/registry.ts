import { isObject, SchemaError, type Bag } from '@kit/core/internal';
import { languageOf, type Language } from './dialects.js';
import type { Documents } from './documents.js';
import { descriptionLanguage, selfOf } from './openapi.js';
import { inside, malformed, placeText, type Place } from './place.js';
import { decodeFragment, resolveUri } from './uri.js';

/** A schema that has an address of its own, with all that lies inside it. */
export interface Resource {
  readonly uri: string;
  /** The address that its document was given for, whatever `$id` says. */
  readonly home: string;
  readonly language: Language;
  readonly anchors: Map<string, Located>;
  /** `$recursiveAnchor` is the one whose name is empty. */
  readonly dynamicAnchors: Map<string, Located>;
  /** Where the references in it have led. */
  readonly resolved: Map<string, Located>;
}

/** A schema and its place. */
export interface Located {
  readonly schema: unknown;
  readonly resource: Resource;
  readonly where: Place;
}

const HOLD_SCHEMAS = new Set(
  'allOf anyOf oneOf not if then else items prefixItems additionalItems unevaluatedItems contains additionalProperties unevaluatedProperties propertyNames contentSchema'.split(
    ' ',
  ),
);
const HOLD_NAMED_SCHEMAS = new Set(
  '$defs definitions properties patternProperties dependentSchemas dependencies'.split(' '),
);

function newResource(uri: string, home: string, language: Language): Resource {
  return { uri, home, language, anchors: new Map(), dynamicAnchors: new Map(), resolved: new Map() };
}

/** Whether a schema has a keyword that may give it an address. */
function hasIdentifier({ $id, id, $anchor, $dynamicAnchor, $recursiveAnchor }: Bag): boolean {
  return ($id ?? id ?? $anchor ?? $dynamicAnchor ?? $recursiveAnchor) !== undefined;
}

/** Knows the address of each schema in the documents that have been reached. */
export class Registry {
  private readonly roots = new Map<string, Located>();
  /** The schemas that start a resource. */
  private readonly resources = new Map<unknown, Resource>();
  /** The OpenAPI descriptions, with the schemas in each that are indexed. A big one is indexed only where it is used. */
  private readonly descriptions = new Map<Located, Set<unknown>>();

  constructor(
    private readonly documents: Documents,
    /** The language that the caller gave for documents that name none. */
    private readonly dialect: Language | undefined,
  ) {}

  /** The error for a missing document. `nearby` is where it would lie if no `$id` had moved the base. */
  private missing(uri: string, nearby: string, where: Place): SchemaError {
    const message = `The document ${uri}, which ${placeText(where)} refers to, is missing: pass it in the documents option`;
    return Object.assign(new SchemaError(message), { uri, nearby });
  }

  private language(name: unknown, outer: Language, where: Place): Language {
    if (name === undefined) return outer;
    if (typeof name !== 'string') throw malformed(where, 'expected a URI');
    const language = languageOf(name, outer, (address) => {
      const [uri] = resolveUri('', address);
      const found = this.documents.get(uri);
      if (found === undefined) throw this.missing(uri, uri, where);
      return found;
    });
    return outer.openapi && language.draft >= 2019 ? { ...language, openapi: true } : language;
  }

  /** The place of a schema, given the resource around it: it may start one of its own. */
  locate(schema: unknown, outer: Resource, where: Place): Located {
    return { schema, resource: this.resources.get(schema) ?? outer, where };
  }

  /** Notes the identifiers that one schema declares, and returns its place. */
  private identify(schema: Bag, outer: Resource, where: Place, isRoot: boolean): Located {
    const { draft } = outer.language;
    // Before 2019-09, `$ref` hides all that is beside it. At the root that is never what the author meant.
    const id = draft < 2019 && schema.$ref !== undefined && !isRoot ? undefined : schema[draft === 4 ? 'id' : '$id'];
    const [uri, fragment] = typeof id === 'string' ? resolveUri(outer.uri, id) : [outer.uri, ''];
    let resource = outer;
    if (uri !== outer.uri) {
      const language = this.language(isRoot ? undefined : schema.$schema, outer.language, inside(where, '$schema'));
      this.resources.set(schema, (resource = newResource(uri, outer.home, language)));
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

  /** Notes the identifiers of all the schemas inside one. */
  private index(top: Located, seen: Set<unknown>): void {
    const pending = [top];
    const reach = (schema: unknown, resource: Resource, outer: Place, key: string): void => {
      if (!isObject(schema) || seen.has(schema)) return;
      seen.add(schema);
      const where = { outer, key };
      pending.push(hasIdentifier(schema) ? this.identify(schema, resource, where, false) : { schema, resource, where });
    };
    for (let next = 0; next < pending.length; next++) {
      const { schema, resource, where } = pending[next]!;
      for (const keyword in schema as Bag) {
        const value = (schema as Bag)[keyword];
        if (typeof value !== 'object') continue;
        if (Array.isArray(value) ? HOLD_SCHEMAS.has(keyword) : HOLD_NAMED_SCHEMAS.has(keyword)) {
          const place = inside(where, keyword);
          for (const key in value) reach((value as Bag)[key], resource, place, key);
        } else if (HOLD_SCHEMAS.has(keyword)) reach(value, resource, where, keyword);
      }
    }
  }

  /** Indexes one schema of a description, unless that is done. */
  private indexIn(description: Located, located: Located): Located {
    const seen = this.descriptions.get(description);
    const { schema, resource, where } = located;
    if (!seen || !isObject(schema) || seen.has(schema)) return located;
    const identified = this.identify(schema, resource, where, false);
    this.index(identified, seen.add(schema));
    return identified;
  }

  /** Indexes the named schemas of all descriptions, any of which may have an anchor or an `$id`. */
  private indexComponents(): void {
    for (const description of this.descriptions.keys()) {
      const { components } = description.schema as Bag;
      const where = inside(inside(description.where, 'components'), 'schemas');
      for (const [name, schema] of Object.entries(Object((Object(components) as Bag).schemas) as Bag))
        this.indexIn(description, { schema, resource: description.resource, where: inside(where, name) });
    }
  }

  /** Indexes a document, and returns the place of its root. `usual` is its language, unless it names one. */
  add(uri: string, document: unknown, usual: Language): Located {
    const where = { outer: undefined, key: uri };
    const described = this.dialect && !this.dialect.openapi ? undefined : descriptionLanguage(document);
    const keyword = described?.draft === 2020 ? 'jsonSchemaDialect' : '$schema';
    const name = isObject(document) ? document[keyword] : undefined;
    const language = this.language(name, described ?? usual, inside(where, keyword));
    const [home, self] = [this.documents.addressOf(document) ?? uri, selfOf(document)];
    const top = newResource(self === undefined ? uri : resolveUri(home, self)[0], home, language);
    const root = isObject(document)
      ? this.identify(document, top, where, true)
      : { schema: document, resource: top, where };
    this.roots.set(uri, root);
    const seen = new Set([document]);
    if (isObject(document)) this.index(root, seen);
    // The schemas of OpenAPI 3.0 have no identifiers.
    if (described?.draft === 2020) this.descriptions.set(root, seen);
    return root;
  }

  /** The root at an address, if there is a document for it. */
  private rootAt(uri: string, from: Resource): Located | undefined {
    const known = this.roots.get(uri);
    const document = known ? undefined : this.documents.get(uri);
    if (document === undefined) return known;
    // The files that a description refers to are in its dialect.
    const usual = this.dialect ?? this.roots.get('')!.resource.language;
    const { draft, openapi } = from.language.openapi ? from.language : usual;
    return this.add(uri, document, { draft, openapi });
  }

  private rootFor(uri: string, reference: string, from: Resource, where: Place): Located {
    const found = this.rootAt(uri, from);
    if (found) return found;
    this.indexComponents();
    // Authors write references as paths between files, even where an `$id` makes them mean something else.
    const [nearby] = resolveUri(from.home, reference);
    const other = this.roots.get(uri) ?? this.rootAt(nearby, from);
    if (!other) throw this.missing(uri, nearby, where);
    return other;
  }

  private atPointer(root: Located, pointer: string): Located | undefined {
    const keys = pointer.split('/').slice(1);
    const schemaAt = keys[0] === 'components' && keys[1] === 'schemas' ? 2 : keys.length - 1;
    let found = root;
    for (let at = 0; at < keys.length; at++) {
      const key = keys[at]!.replaceAll('~1', '/').replaceAll('~0', '~');
      const holder = found.schema;
      if (typeof holder !== 'object' || holder === null || !Object.hasOwn(holder, key)) return undefined;
      found = this.locate((holder as Bag)[key], found.resource, inside(found.where, key));
      if (at === schemaAt) found = this.indexIn(root, found);
    }
    return found;
  }

  private atAnchor({ resource }: Located, name: string): Located | undefined {
    if (!resource.anchors.has(name)) this.indexComponents();
    return resource.anchors.get(name);
  }

  /** The schema that a reference at `where` leads to. */
  resolve(reference: string, from: Resource, where: Place): Located {
    const known = from.resolved.get(reference);
    if (known) return known;
    const [uri, encoded] = reference.startsWith('#') ? [from.uri, reference.slice(1)] : resolveUri(from.uri, reference);
    const fragment = decodeFragment(encoded);
    const root = this.rootFor(uri, reference, from, where);
    const found =
      fragment === '' || fragment.startsWith('/') ? this.atPointer(root, fragment) : this.atAnchor(root, fragment);
    if (!found) throw malformed(where, `nothing is at ${uri}#${fragment}`);
    from.resolved.set(reference, found);
    return found;
  }
}
