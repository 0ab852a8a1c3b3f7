import { deepCopy, isObject, type Bag } from '@kit/core/internal';
import { keywordNamed } from './keywords.js';
import { markLoops } from './loops.js';
import { inside, malformed, Registry, type Located, type Resource } from './registry.js';
import type { Rules } from './rules.js';

/** How to read a document. */
export interface Reading {
  /** The draft of any document without `$schema`. If it is not given, the root's is, or else 2020-12. */
  readonly draft?: number | undefined;
  readonly documents?: ReadonlyMap<string, unknown>;
  readonly assertFormats?: boolean;
}

const ANNOTATIONS = new Set(
  'title description default examples deprecated readOnly writeOnly format contentEncoding contentMediaType'.split(' '),
);

/**
 * The outermost schema for each dynamic anchor on the way to a schema. A schema is read once for each scope that
 * reaches it, so a dynamic reference is an ordinary one by the time that input arrives.
 */
class Scope {
  readonly read = new Map<Resource, Map<unknown, Rules>>();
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

class Reader {
  private readonly pending: (readonly [Rules, Located, Scope])[] = [];

  constructor(
    private readonly registry: Registry,
    private readonly assertFormats: boolean,
  ) {}

  /** Reads a schema and all that it leads to. */
  all(root: Located): Rules {
    const rules = this.reach(root, new Scope(new Map()));
    for (const job of this.pending) this.fill(...job);
    return rules;
  }

  /** The rules of a schema, which are filled in later. */
  private reach(located: Located, outer: Scope): Rules {
    const { schema, resource, where } = located;
    if (typeof schema === 'boolean') return schema ? {} : { never: true };
    if (!isObject(schema)) throw malformed(where, 'expected a schema, which is an object or a boolean');
    const scope = outer.enter(resource);
    const known = scope.read.get(resource) ?? new Map<unknown, Rules>();
    let rules = known.get(schema);
    if (!rules) {
      scope.read.set(resource, known.set(schema, (rules = {})));
      this.pending.push([rules, located, scope]);
    }
    return rules;
  }

  private follow(keyword: string, { schema, resource, where }: Located, scope: Scope): Rules {
    const reference = (schema as Bag)[keyword];
    if (typeof reference !== 'string') throw malformed(inside(where, keyword), 'expected a URI');
    const found = this.registry.resolve(reference, resource, inside(where, keyword));
    const anchor = keyword === '$recursiveRef' ? '' : keyword === '$dynamicRef' ? reference.split('#')[1] : undefined;
    const dynamic = anchor !== undefined && found.resource.dynamicAnchors.get(anchor)?.schema === found.schema;
    const rules = this.reach((dynamic ? scope.anchors.get(anchor) : undefined) ?? found, scope);
    rules.name ??= reference.split(/[#/]/).at(-1)!;
    return rules;
  }

  private fill(rules: Rules, located: Located, scope: Scope): void {
    const { resource, where } = located;
    const { draft, vocabularies } = resource.language;
    const schema = located.schema as Bag;
    const hidden = draft < 2019 && schema.$ref !== undefined;
    const pointers = ['$ref', draft === 2019 && '$recursiveRef', draft === 2020 && '$dynamicRef'];
    for (const [name, value] of Object.entries(schema)) {
      if (value === undefined) continue;
      if (ANNOTATIONS.has(name)) (rules.annotations ??= {})[name] = deepCopy(value);
      if (pointers.includes(name)) (rules.references ??= []).push(this.follow(name, located, scope));
      if (hidden) continue;
      if (name === 'format' && (this.assertFormats || vocabularies?.has('format-assertion'))) {
        if (typeof value !== 'string') throw malformed(inside(where, name), 'expected a string');
        rules.format = value;
      }
      const keyword = keywordNamed(name);
      if (!keyword) continue;
      const [vocabulary, first, last, read] = keyword;
      const needed = vocabulary === 'unevaluated' && draft === 2019 ? 'applicator' : vocabulary;
      if (draft < first || draft > last || vocabularies?.has(needed) === false) continue;
      const { references, ...added } = read(value, {
        schema,
        draft,
        where: (...keys) => inside(where, name, ...keys),
        sub: (part, ...keys) => this.reach(this.registry.locate(part, resource, inside(where, name, ...keys)), scope),
      });
      Object.assign(rules, added);
      if (references) (rules.references ??= []).push(...references);
    }
  }
}

/** Checks a document and those that it refers to, and gives their meaning in one form. It builds no node. */
export function readSchema(
  document: unknown,
  { draft, documents = new Map(), assertFormats = false }: Reading = {},
): Rules {
  const registry = new Registry(documents, { draft: draft ?? 2020 });
  const root = registry.add('', document);
  registry.usual = { draft: draft ?? root.resource.language.draft };
  const rules = new Reader(registry, assertFormats).all(root);
  markLoops(rules);
  return rules;
}
