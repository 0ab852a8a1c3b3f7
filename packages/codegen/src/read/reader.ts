import ts from 'typescript';
import { isIdentifier, schemaName } from '../model/naming.js';
import type { Definition, Shape } from '../model/shape.js';
import { placeOf, recover, Refusal, type Place, type Problem } from '../problem.js';
import type { Project } from '../project/project.js';
import { annotated } from './annotate.js';
import { collectionShape } from './collections.js';
import { isGeneric, isTypeDeclaration, markOn, statementsIn, typeDeclarations } from './declarations.js';
import { docOf, forbid, NO_DOC, type Doc, type Tag } from './doc.js';
import { hierarchyShape } from './hierarchy.js';
import { bindingsIn } from './hint.js';
import { objectShape } from './objects.js';
import { scalarShape } from './scalars.js';
import { membersOf, type Site } from './site.js';
import { unionShape, type MemberReader } from './unions.js';

/** A generic type that is open this many times inside itself makes a new type at each level, and would never end. */
const MOST_EXPANSIONS = 12;

/** A type that is being spelt out. It gets a definition if it turns out to contain itself. */
interface Frame {
  readonly type: ts.Type;
  readonly option: ts.Node | undefined;
  definition?: Definition;
}

function exportedName({ text, place }: Tag, typeName: string): string {
  if (!text) return schemaName(typeName);
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, undefined, text);
  const token = scanner.scan();
  const reserved = token >= ts.SyntaxKind.FirstReservedWord && token <= ts.SyntaxKind.LastFutureReservedWord;
  if (isIdentifier(text) && !reserved && !/^(?:k|await|eval|arguments|undefined)$/.test(text)) return text;
  throw new Refusal('@schema takes the name of the constant to export, or nothing', place);
}

/** Turns the marked declarations of a project's files, and all that they use, into definitions. */
export class Reader implements MemberReader {
  /** The marked definitions of each file that was asked for or that another needs. */
  readonly files = new Map<string, Definition[]>();
  /** The user's files that hold a declaration that was read. */
  readonly visited = new Set<string>();
  private readonly marked = new Map<ts.Symbol, Definition>();
  private readonly helpers = new Map<string, Map<ts.Symbol, Definition>>();
  private readonly jobs: (() => void)[] = [];
  private readonly checks: (() => void)[] = [];
  private current: Definition | undefined;
  private frames: Frame[] = [];
  /** Once set, the rest of the current definition is not read: its branches would take exponential time. */
  private endless = false;

  constructor(
    readonly project: Project,
    readonly problems: Problem[],
  ) {}

  read(sources: readonly ts.SourceFile[]): void {
    const before = this.problems.length;
    for (const source of sources) this.open(source);
    for (const job of this.jobs) job();
    if (this.problems.length === before) for (const check of this.checks) check();
  }

  later(place: Place, check: () => void): void {
    this.checks.push(() => {
      recover(this.problems, place, check);
    });
  }

  shapeOf(types: readonly ts.Type[], site: Site, doc: Doc = NO_DOC): Shape {
    return annotated(this, types, site, doc, (inner) => unionShape(this, types, inner));
  }

  named(symbol: ts.Symbol, types: readonly ts.Type[], site: Site): Shape {
    const declarations = typeDeclarations(symbol);
    const node = declarations[0]!;
    const source = node.getSourceFile();
    const whole = types.length === membersOf(this.project.checker.getDeclaredTypeOfSymbol(symbol)).length;
    if (site.options || !whole || isGeneric(node) || this.project.isLibrary(source))
      return this.spellOut(symbol, types, site);
    for (const declaration of declarations) if (markOn(declaration)) this.open(declaration.getSourceFile());
    const marked = this.marked.get(symbol);
    if (marked) return { kind: 'reference', to: marked };
    if (!types.some(({ flags }) => flags & ts.TypeFlags.Object)) return this.spellOut(symbol, types, site);
    const { owner } = this.current!;
    const helpers = this.helpers.get(owner) ?? new Map<ts.Symbol, Definition>();
    this.helpers.set(owner, helpers);
    if (!helpers.has(symbol)) helpers.set(symbol, this.define(symbol, owner, { path: site.path }));
    return { kind: 'reference', to: helpers.get(symbol)! };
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
    for (const node of statementsIn(source))
      recover(this.problems, placeOf(node), () => {
        const mark = markOn(node);
        if (!mark) return;
        const symbol = isTypeDeclaration(node) && node.name && this.project.symbolAt(node.name);
        if (!symbol) throw new Refusal('@schema belongs on a named class, interface, type alias or enum', mark.place);
        const name = node.name.text;
        if (this.marked.has(symbol)) return;
        if (!this.project.exportOf(symbol)) throw new Refusal(`${name} is marked with @schema, but is not exported`);
        if (isGeneric(node))
          throw new Refusal(`${name} is generic. Mark an alias that gives its type arguments instead`);
        const definition = this.define(symbol, source.fileName, {}, exportedName(mark, name));
        this.marked.set(symbol, definition);
        definitions.push(definition);
      });
  }

  private define(symbol: ts.Symbol, owner: string, site: Site, exportAs?: string): Definition {
    const node = typeDeclarations(symbol)[0]!;
    const [name, place, type] = [node.name?.text ?? 'Default', placeOf(node), this.project.exportOf(symbol)];
    const definition: Definition = { name, owner, place, exportAs, type, shape: { kind: 'never' } };
    this.jobs.push(() => {
      [this.current, this.frames, this.endless] = [definition, [], false];
      const types = membersOf(this.project.checker.getDeclaredTypeOfSymbol(symbol));
      definition.shape = recover(this.problems, place, () => this.spellOut(symbol, types, site)) ?? definition.shape;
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
    const whole = types.length === membersOf(this.project.checker.getDeclaredTypeOfSymbol(symbol)).length;
    const root = isGeneric(node) || !whole ? undefined : this.project.exportOf(symbol);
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
