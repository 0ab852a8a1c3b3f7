import ts from 'typescript';
import type { Definition, Shape } from '../model/shape.js';
import { placeOf, Refusal, type Place, type Problem } from '../problem.js';
import type { Project } from '../project/project.js';
import { annotated } from './annotate.js';
import { Blame } from './blame.js';
import { brandShape } from './brands.js';
import { collectionShape } from './collections.js';
import { isGeneric, statementsIn, typeDeclarations } from './declarations.js';
import { docOf, NO_DOC, noteMisspeltMark, type Doc } from './doc.js';
import { hierarchyShape } from './hierarchy.js';
import { bindingsIn } from './hint.js';
import { Instances } from './instances.js';
import { markOn, readMark } from './marks.js';
import { objectShape } from './objects.js';
import { scalarShape } from './scalars.js';
import { membersOf, type Site } from './site.js';
import { forbid } from './tags.js';
import { unionShape, type MemberReader } from './unions.js';

/** A generic type that is open this many times inside itself makes a new type at each level, and would never end. */
const MOST_EXPANSIONS = 12;

/** A package's union of scalars gets a name of its own if it has more members than this. */
const MOST_INLINE_MEMBERS = 2;

/** A type that is being spelt out. It gets a definition if it turns out to contain itself. */
interface Frame {
  readonly type: ts.Type;
  readonly option: ts.Node | undefined;
  definition?: Definition;
}

/** Turns the marked declarations of a project's files, and all that they use, into definitions. */
export class Reader implements MemberReader {
  /** The marked definitions of each file that was asked for or that another needs. */
  readonly files = new Map<string, Definition[]>();
  /** The user's files that hold a declaration that was read. */
  readonly visited = new Set<string>();
  readonly warnings: Problem[] = [];
  private readonly marked = new Map<ts.Symbol, Definition>();
  /** The definitions that are not exported, by their output file and the key of their type. */
  private readonly helpers = new Map<string, Definition>();
  private readonly instances: Instances;
  private readonly blame: Blame;
  private readonly jobs: (() => void)[] = [];
  private readonly checks: (() => void)[] = [];
  private current: Definition | undefined;
  /** The declarations whose definitions led to the current one, and its own. */
  private lineage: readonly ts.Symbol[] = [];
  private frames: Frame[] = [];
  /** Once set, the rest of the current definition is not read: its branches would take exponential time. */
  private endless = false;

  constructor(
    readonly project: Project,
    private readonly problems: Problem[],
  ) {
    this.instances = new Instances(project);
    this.blame = new Blame(project, problems);
  }

  read(sources: readonly ts.SourceFile[]): void {
    const before = this.problems.length;
    for (const source of sources) this.open(source);
    for (const job of this.jobs) job();
    if (this.problems.length === before) for (const check of this.checks) check();
  }

  recover<T>(place: Place, work: () => T): T | undefined {
    return this.blame.recover(place, work);
  }

  warn(place: Place, message: string): void {
    this.warnings.push({ ...place, message });
  }

  later(place: Place, check: () => void): void {
    this.checks.push(() => {
      this.recover(place, check);
    });
  }

  shapeOf(types: readonly ts.Type[], site: Site, doc: Doc = NO_DOC): Shape {
    return annotated(this, types, site, doc, (inner) => unionShape(this, types, inner));
  }

  named(symbol: ts.Symbol, types: readonly ts.Type[], site: Site): Shape {
    const definition = site.options ? undefined : this.definitionOf(symbol, types, site);
    return definition ? { kind: 'reference', to: definition } : this.spellOut(symbol, types, site);
  }

  single(type: ts.Type, site: Site): Shape {
    const { project } = this;
    // `typeof User` has the symbol of `User`, but is not one of its instances.
    const isStatic = type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Anonymous;
    const own = isStatic ? undefined : type.getSymbol();
    const symbol = [type.aliasSymbol, own].find(
      (name) => name && typeDeclarations(name).length && !site.opened?.includes(name) && !project.isBuiltIn(name),
    );
    if (symbol && !type.isTypeParameter()) return this.named(symbol, [type], site);
    // The type `this` of a class or an interface.
    if (symbol && type.getConstraint()) return this.single(type.getConstraint()!, site);
    return (
      scalarShape(project, type, site) ??
      brandShape(this, type, site) ??
      this.guarded(type, site, () => {
        const isClass = own && own.flags & ts.SymbolFlags.Class;
        return isClass
          ? hierarchyShape(this, type, site)
          : (collectionShape(this, type, site) ?? objectShape(this, type, site));
      })
    );
  }

  private open(source: ts.SourceFile): void {
    if (this.files.has(source.fileName) || source.isDeclarationFile) return;
    const definitions: Definition[] = [];
    this.files.set(source.fileName, definitions);
    for (const node of statementsIn(source)) {
      noteMisspeltMark(node);
      const mark = this.recover(placeOf(node), () => readMark(this.project, node));
      if (!mark || this.marked.has(mark.symbol)) continue;
      const { symbol, exportAs } = mark;
      const definition = this.define(symbol, this.declaredTypes(symbol), source.fileName, {}, exportAs);
      this.marked.set(symbol, definition);
      definitions.push(definition);
    }
  }

  private declaredTypes(symbol: ts.Symbol): readonly ts.Type[] {
    return membersOf(this.project.checker.getDeclaredTypeOfSymbol(symbol));
  }

  /** Whether the types are all the members of a declaration. */
  private isWhole(symbol: ts.Symbol, types: readonly ts.Type[]): boolean {
    return types.length === this.declaredTypes(symbol).length;
  }

  /** The definition that a use of a declaration refers to, unless it is better spelt out in place. */
  private definitionOf(symbol: ts.Symbol, types: readonly ts.Type[], site: Site): Definition | undefined {
    const declarations = typeDeclarations(symbol);
    const generic = isGeneric(declarations[0]!);
    const library = this.project.isLibrary(declarations[0]!.getSourceFile());
    if (!this.isWhole(symbol, types) || (generic && !library)) return undefined;
    if (!library) for (const node of declarations) if (markOn(node)) this.open(node.getSourceFile());
    if (this.marked.has(symbol)) return this.marked.get(symbol);
    const structured = ts.TypeFlags.Object | (library ? ts.TypeFlags.Intersection : 0);
    const long = library && !generic && types.length > MOST_INLINE_MEMBERS;
    if (!long && !types.some(({ flags }) => flags & structured)) return undefined;

    const { owner } = this.current!;
    const key = `${owner}\n${this.instances.keyOf(symbol, types, site.hint)}`;
    // A generic type that leads to itself with other arguments may do so without end, which `guarded` finds out.
    if (!this.helpers.has(key) && !(generic && this.lineage.includes(symbol))) {
      const { path, hint, mapped } = site;
      // The type of `type Row = Page<Item>` has that alias for its name, which must not lead back here.
      const opened = [...(site.opened ?? []), ...types.flatMap(({ aliasSymbol }) => aliasSymbol ?? [])];
      this.helpers.set(key, this.define(symbol, types, owner, generic ? { path, hint, mapped, opened } : { path }));
    }
    return this.helpers.get(key);
  }

  private define(
    symbol: ts.Symbol,
    types: readonly ts.Type[],
    owner: string,
    site: Site,
    exportAs?: string,
  ): Definition {
    const { project } = this;
    const node = typeDeclarations(symbol)[0]!;
    const place = project.isLibrary(node.getSourceFile()) ? (this.blame.origin ?? placeOf(node)) : placeOf(node);
    const type = isGeneric(node) ? undefined : project.exportOf(symbol);
    const name = node.name?.text ?? 'Default';
    const definition: Definition = { name, owner, place, exportAs, type, shape: { kind: 'never' } };
    const lineage = exportAs ? [symbol] : [...this.lineage, symbol];
    this.jobs.push(() => {
      [this.current, this.lineage, this.frames, this.endless] = [definition, lineage, [], false];
      definition.shape = this.recover(place, () => this.spellOut(symbol, types, site)) ?? definition.shape;
    });
    return definition;
  }

  /** Reads a declaration in place, with its comment. */
  private spellOut(symbol: ts.Symbol, types: readonly ts.Type[], site: Site): Shape {
    const declarations = typeDeclarations(symbol);
    const node = declarations[0]!;
    const source = node.getSourceFile();
    if (!this.project.isLibrary(source)) this.visited.add(source.fileName);
    const doc = docOf(declarations);
    forbid(doc.tags, ['key', 'rest', 'ignore'], 'a property');
    forbid(doc.tags, ['factory'], 'a static method');
    if (!declarations.some(ts.isClassDeclaration)) forbid(doc.tags, ['discriminatorValue'], 'a class');
    const root = isGeneric(node) || !this.isWhole(symbol, types) ? undefined : this.project.exportOf(symbol);
    const hint = ts.isTypeAliasDeclaration(node)
      ? { node: node.type, bindings: bindingsIn(this.project, site.hint) }
      : site.hint;
    const path = root ? { root, steps: [] } : site.path;
    return this.shapeOf(types, { ...site, hint, path, opened: [...(site.opened ?? []), symbol] }, doc);
  }

  /** Reads a type that may contain itself without a name in between. */
  private guarded(type: ts.Type, site: Site, read: () => Shape): Shape {
    if (this.endless) return { kind: 'never' };
    const { name, owner, place } = this.current!;
    const option = site.options?.[0]?.node;
    const open = this.frames.find((frame) => frame.type === type && frame.option === option);
    if (open) {
      const known = (type.aliasSymbol ?? type.getSymbol())?.name ?? '__';
      open.definition ??= {
        name: known.startsWith('__') ? `${name}Part` : known,
        owner,
        place,
        shape: { kind: 'never' },
      };
      return { kind: 'reference', to: open.definition };
    }
    if (this.frames.filter((frame) => frame.type.getSymbol() === type.getSymbol()).length >= MOST_EXPANSIONS) {
      this.endless = true;
      throw new Refusal('This generic type expands without end. Name a hand-written schema with @use');
    }
    const frame: Frame = { type, option };
    this.frames.push(frame);
    try {
      const shape = read();
      if (!frame.definition) return shape;
      frame.definition.shape = shape;
      // Tags add their checks to the shape itself, and leave the inner levels as they are.
      return site.options ? shape : { kind: 'reference', to: frame.definition };
    } finally {
      this.frames.pop();
    }
  }
}
