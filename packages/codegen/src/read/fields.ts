import { camelCase, constantCase, kebabCase, pascalCase, snakeCase } from 'change-case';
import ts from 'typescript';
import type { Field, ObjectShape } from '../model/shape.js';
import { placeOf, Refusal } from '../problem.js';
import type { Project } from '../project/project.js';
import { docOf, mentions, type Doc } from './doc.js';
import { hintAt, type Bindings, type Hint } from './hint.js';
import { ancestorsOf, definedMembers, isHidden, isOptional } from './properties.js';
import { membersOf, stepInto, type Reading, type Site } from './site.js';
import { textOf } from './tag-values.js';
import { choice, findTag, forbid, type Tag } from './tags.js';

const CASES = {
  camelCase,
  PascalCase: pascalCase,
  snake_case: snakeCase,
  CONSTANT_CASE: constantCase,
  'kebab-case': kebabCase,
  preserve: (name: string) => name,
};

/** The object whose fields are being read. */
export interface Owner {
  readonly site: Site;
  readonly options: readonly Tag[];
  readonly bindings: Bindings;
  /** The hint for a property that has no declaration, as in a `Record`. */
  readonly fallback?: Hint | undefined;
}

/** What a class's constructor changes about a property. */
export interface Overrides {
  readonly name?: string;
  readonly optional?: boolean;
  /** `undefined` is not among its values. */
  readonly defined?: boolean;
  /** Further declarations whose tags count. */
  readonly alsoDeclared?: readonly ts.Node[];
}

/** The options for an object: those of its bases, then those given where it is read, which win. */
export function optionsFor(project: Project, type: ts.Type, site: Site): Tag[] {
  const symbols = (type.isIntersection() ? type.types : [type]).flatMap((part) => {
    const symbol = part.getSymbol();
    return [symbol, ...ancestorsOf(project, symbol)];
  });
  const inherited = symbols.reverse().flatMap((symbol) => docOf(symbol?.declarations).tags);
  const kept = inherited.filter(({ name }) => name === 'unknownKeys' || (name === 'keyCase' && !type.isIntersection()));
  return [...kept, ...(site.options ?? [])];
}

/** A property keeps the style of the declaration around it, also when `Pick` or `Omit` takes it elsewhere. */
function enclosingCase(node: ts.Node | undefined): Tag | undefined {
  const around = ts.findAncestor(
    node?.parent,
    (ancestor) => !ts.isSourceFile(ancestor) && mentions(ancestor, 'keyCase'),
  );
  return around && findTag(docOf([around]).tags, 'keyCase');
}

export function keyFor(project: Project, name: string, doc: Doc, options: readonly Tag[], node?: ts.Node): string {
  const renamed = findTag(doc.tags, 'key');
  if (renamed) return textOf(project, renamed);
  const style = findTag(options, 'keyCase') ?? enclosingCase(node);
  if (!style) return name;
  return CASES[choice(style, Object.keys(CASES) as (keyof typeof CASES)[])](name, { prefixCharacters: '_$@' }) || name;
}

/** Reads one property. A refusal is recorded, and gives no field. */
export function readField(
  reading: Reading,
  owner: Owner,
  property: ts.Symbol,
  { name = property.name, optional = isOptional(property), defined = optional, alsoDeclared = [] }: Overrides = {},
): Field | undefined {
  const { project } = reading;
  const declarations = property.declarations ?? [];
  const [node] = declarations;
  const read = (): Field => {
    if (String(property.escapedName).startsWith('__@')) throw new Refusal('A symbol cannot be a key of data');
    const doc = docOf([...declarations, ...alsoDeclared]);
    forbid(doc.tags, ['schema', 'discriminatorValue'], 'a declaration, not a property');
    forbid(doc.tags, ['factory'], 'a static method');
    const type = project.checker.getTypeOfSymbol(property);
    const written = node as Partial<ts.PropertyDeclaration> | undefined;
    // `Partial` must not fill in what an update left out.
    const weakened = isOptional(property) && node !== undefined && !written?.questionToken;
    // In a library, `@default` is prose about what the library does.
    const foreign = node !== undefined && project.isLibrary(node.getSourceFile());
    const tags = weakened || foreign ? doc.tags.filter((tag) => tag.name !== 'default') : doc.tags;
    const site: Site = {
      hint: hintAt(written?.type, owner.bindings) ?? owner.fallback,
      path: isHidden(property) ? undefined : stepInto(owner.site.path, property.name),
      mapped: owner.site.mapped,
    };
    const shape = reading.shapeOf(
      defined ? definedMembers(type) : membersOf(type),
      findTag(tags, 'rest') ? { ...site, options: [] } : site,
      { ...doc, tags },
    );
    const collects = findTag(tags, 'rest');
    if (collects && (shape.kind !== 'record' || shape.keyType !== 'string' || shape.checks || shape.default))
      throw new Refusal('@rest belongs on a Record<string, T>, with no check or default', collects.place);
    const holdsUndefined = membersOf(type).includes(project.checker.getUndefinedType());
    const key = keyFor(project, name, doc, owner.options, node);
    return {
      name,
      key,
      shape,
      optional,
      unset: isOptional(property) || holdsUndefined,
      holdsUndefined,
      collects: !!collects,
    };
  };
  return node ? reading.recover(placeOf(node), read) : read();
}

/** Puts fields together, and refuses what contradicts itself. */
export function objectOf(fields: readonly Field[], options: readonly Tag[], index?: ObjectShape['index']): ObjectShape {
  const tag = findTag(options, 'unknownKeys');
  const unknownKeys = tag ? choice(tag, ['strip', 'strict', 'loose']) : 'strip';
  const collectors = fields.filter((field) => field.collects).length + (index ? 1 : 0);
  if (collectors > 1) throw new Refusal('Only one @rest field or index signature can take the unknown keys');
  if (collectors && tag && unknownKeys !== 'loose')
    throw new Refusal(`@unknownKeys ${unknownKeys} contradicts a @rest field or an index signature`, tag.place);
  const names = new Map<string, string>();
  for (const { key, name } of fields.filter((field) => !field.collects)) {
    if (names.has(key)) throw new Refusal(`${names.get(key)!} and ${name} both have the key ${JSON.stringify(key)}`);
    names.set(key, name);
  }
  return { kind: 'object', fields, unknownKeys: collectors ? 'strip' : unknownKeys, index };
}
