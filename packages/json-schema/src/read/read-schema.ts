import { deepCopy, isObject, SchemaError, type Bag } from '@kit/core/internal';
import { markCheckpoints, markLarge } from './checkpoints.js';
import { DIALECTS, type Language } from './dialects.js';
import { applyDirection, type Direction } from './direction.js';
import { Documents } from './documents.js';
import { keywordNamed, type Site } from './keywords.js';
import { markLoops } from './loops.js';
import { descriptionLanguage, readDiscriminator, readOpenApi } from './openapi.js';
import { inside, malformed, type Place } from './place.js';
import { Registry, type Located, type Resource } from './registry.js';
import { keywordsOf, type Rules } from './rules.js';
import { Vertex } from './vertex.js';

/** How to read a document. */
export interface Reading {
  /** The language of any document that names none. If it is not given, the root's is, or else 2020-12. */
  readonly dialect?: Language | undefined;
  readonly documents?: Documents;
  readonly assertFormats?: boolean;
  readonly direction?: Direction | undefined;
}

const ANNOTATIONS = new Set(
  'title description default examples deprecated readOnly writeOnly format contentEncoding contentMediaType'.split(' '),
);

/** The keywords whose subschemas get the same input. */
const IN_PLACE = new Set(
  '$ref $dynamicRef $recursiveRef allOf anyOf oneOf not if then else dependentSchemas dependencies'.split(' '),
);

/**
 * The outermost schema for each dynamic anchor on the way to a schema. A schema is read once for each scope that
 * reaches it, so a dynamic reference is an ordinary one by the time that input arrives.
 */
class Scope {
  readonly read = new Map<Resource, Map<unknown, Job>>();
  private readonly entered = new Map<Resource, Scope>();

  constructor(readonly anchors: ReadonlyMap<string, Located>) {}

  enter(resource: Resource): Scope {
    if (resource.dynamicAnchors.size === 0) return this;
    let scope = this.entered.get(resource);
    if (!scope) {
      const anchors = new Map([...resource.dynamicAnchors, ...this.anchors]);
      this.entered.set(resource, (scope = anchors.size > this.anchors.size ? new Scope(anchors) : this));
    }
    return scope;
  }
}

/** A schema that waits to be read, and then the site of each of its keywords in turn. */
class Job extends Vertex implements Site {
  readonly schema: Bag;
  readonly draft: number;
  keyword = '';

  constructor(
    private readonly reader: Reader,
    readonly located: Located,
    readonly scope: Scope,
  ) {
    super();
    this.schema = located.schema as Bag;
    this.draft = located.resource.language.draft;
  }

  where(key?: string | number): Place {
    return inside(inside(this.located.where, this.keyword), key);
  }

  sub(schema: unknown, key?: string | number): Rules {
    const { reader } = this;
    return reader.reach(reader.registry.locate(schema, this.located.resource, this.where(key)), this);
  }
}

/** `errorMessage` is a text in VS Code, and in ajv-errors also a table. `patternErrorMessage` is VS Code's. */
function readMessage(rules: Rules, keyword: string, value: unknown): void {
  if (keyword === 'patternErrorMessage') rules.messages = { ...rules.messages, pattern: deepCopy(value) };
  else rules.messages = { ...(isObject(value) ? (deepCopy(value) as Bag) : { _: deepCopy(value) }), ...rules.messages };
}

/** A whole description of an API has no keyword that judges, and so would take anything. */
function refuseDescription({ schema, rules }: Job): void {
  if (!descriptionLanguage(schema) || keywordsOf(rules).length) return;
  const part = 'swagger' in schema ? '#/definitions/Pet' : '#/components/schemas/Pet';
  throw new SchemaError(
    `An OpenAPI description is not a schema: refer to one in it, as in { ...description, $ref: '${part}' }`,
  );
}

class Reader {
  private readonly pending: Job[] = [];

  constructor(
    readonly registry: Registry,
    private readonly assertFormats: boolean,
  ) {}

  /** Reads a schema and all that it leads to. */
  all(root: Located, direction: Direction | undefined): Rules {
    const rules = this.reach(root, undefined);
    for (const job of this.pending) this.fill(job);
    if (!this.pending[0]) return rules;
    const order = markLoops(this.pending[0]);
    markCheckpoints(order);
    markLarge(order);
    if (direction)
      applyDirection(
        this.pending.map((job) => job.rules),
        direction,
      );
    return rules;
  }

  /** The rules of a schema, which are filled in later. `from` is at the keyword that leads to it. */
  reach(located: Located, from: Job | undefined): Rules {
    const { schema, resource, where } = located;
    if (typeof schema === 'boolean') return schema ? {} : { never: true };
    if (!isObject(schema)) throw malformed(where, 'expected a schema, which is an object or a boolean');
    const scope = (from?.scope ?? new Scope(new Map())).enter(resource);
    let known = scope.read.get(resource);
    if (!known) scope.read.set(resource, (known = new Map<unknown, Job>()));
    let job = known.get(schema);
    if (!job) {
      known.set(schema, (job = new Job(this, located, scope)));
      this.pending.push(job);
    }
    job.uses++;
    from?.[IN_PLACE.has(from.keyword) ? 'inPlace' : 'parts'].push(job);
    return job.rules;
  }

  private follow(reference: unknown, job: Job): void {
    const { keyword, scope } = job;
    if (typeof reference !== 'string') throw malformed(job.where(), 'expected a URI');
    const found = this.registry.resolve(reference, job.located.resource, job.where());
    const anchor = keyword === '$recursiveRef' ? '' : keyword === '$dynamicRef' ? reference.split('#')[1] : undefined;
    const dynamic = anchor !== undefined && found.resource.dynamicAnchors.get(anchor)?.schema === found.schema;
    const rules = this.reach((dynamic ? scope.anchors.get(anchor) : undefined) ?? found, job);
    rules.name ??= reference.slice(Math.max(reference.lastIndexOf('/'), reference.lastIndexOf('#')) + 1);
    (job.rules.references ??= []).push(rules);
  }

  private fill(job: Job): void {
    const { rules, schema, draft } = job;
    const { language, uri } = job.located.resource;
    const { vocabularies } = language;
    const hidden = draft < 2019 && schema.$ref !== undefined;
    const dynamicRef = draft === 2019 ? '$recursiveRef' : draft === 2020 ? '$dynamicRef' : undefined;
    const names = Object.keys(schema);
    for (let at = 0; at < names.length; at++) {
      const name = (job.keyword = names[at]!);
      const value = schema[name];
      if (value === undefined) continue;
      if (ANNOTATIONS.has(name)) (rules.annotations ??= {})[name] = deepCopy(value);
      else if (name === '$ref' || name === dynamicRef) this.follow(value, job);
      else if (name === 'errorMessage' || name === 'patternErrorMessage') readMessage(rules, name, value);
      if (hidden) continue;
      if (name === 'discriminator') readDiscriminator(rules, schema, language, uri);
      if (name === 'format' && (this.assertFormats || vocabularies?.has('format-assertion'))) {
        if (typeof value !== 'string') throw malformed(job.where(), 'expected a string');
        rules.format = value;
      }
      const keyword = keywordNamed(name);
      if (!keyword || draft < keyword.first || draft > keyword.last) continue;
      const needed = keyword.vocabulary === 'unevaluated' && draft === 2019 ? 'applicator' : keyword.vocabulary;
      if (vocabularies?.has(needed) !== false) keyword.read(value, job);
    }
    if (language.openapi && !hidden) readOpenApi(rules, schema, language);
    if (!job.located.where.outer) refuseDescription(job);
  }
}

/** Checks a document and those that it refers to, and gives their meaning in one form. It builds no node. */
export function readSchema(
  document: unknown,
  { dialect, documents = new Documents(), assertFormats = false, direction }: Reading = {},
): Rules {
  const registry = new Registry(documents, dialect);
  const root = registry.add('', document, dialect ?? DIALECTS['draft-2020-12']);
  return new Reader(registry, assertFormats).all(root, direction);
}
