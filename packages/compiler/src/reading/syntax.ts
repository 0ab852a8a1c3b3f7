import { parse, type AnyNode, type Identifier, type Program } from 'acorn';
import { analyze } from 'eslint-scope';
import { generalised } from './reporters.js';

/** A variable that a function takes from around it. */
export interface Use {
  readonly name: string;
  /** It is read when the function or class is defined, as a base class is. */
  readonly now: boolean;
  readonly assigned: boolean;
  /** It stands for a key as well, as in `{ name }`. */
  readonly shorthand: boolean;
  /** The `member` of `name.member`. */
  readonly member?: string | undefined;
  /** The `(a, b)` of `name.member(a, b)`, or in generated code of `name(a, b)`, if those are plain variables. */
  readonly call?: string | undefined;
}

/** A stretch of a function's text. */
export interface Section {
  /** The member of a class that it defines. It is needed only if that name is read somewhere. */
  readonly defines: string | undefined;
  /** The names of the properties that it reads. */
  readonly reads: Set<string>;
  /** Whether it holds a `code` template, and so is a part of the emitter. */
  emits: boolean;
  readonly parts: (string | Use | Section)[];
}

/** A function, a method or a class, without its name. */
export interface Syntax {
  readonly form: 'function' | 'arrow' | 'class';
  readonly async: boolean;
  readonly generator: boolean;
  /** Whether it uses `super`, or a `this` that is not its own. */
  readonly borrows: boolean;
  /** All of an arrow function or a class, and any other from its parameters on. */
  readonly body: Section;
  readonly uses: readonly Use[];
}

interface Cut {
  readonly start: number;
  readonly end: number;
  readonly part: Use | Section;
}

interface Place {
  readonly section: Section;
  readonly cuts: Cut[];
  readonly now: boolean;
  readonly ownsThis: boolean;
}

const HEAD = /^(?:function\b ?(?:\* ?)?[\w$]*|(?:[gs]et |\* ?)?[\w$]+) ?(?=\()/;

function parsed(text: string): Program {
  return parse(text, { ecmaVersion: 'latest', sourceType: 'module', ranges: true });
}

function childrenOf(node: AnyNode): AnyNode[] {
  return (Object.values(node) as unknown[])
    .flat()
    .filter((child): child is AnyNode => typeof (child as Partial<AnyNode> | null | undefined)?.type === 'string');
}

function isInert(node: AnyNode): boolean {
  return !/^(?:Call|New|Assignment|Update)Expression$/.test(node.type) && childrenOf(node).every(isInert);
}

function nameOf(key: AnyNode, computed: boolean): string | undefined {
  return !computed && key.type === 'Identifier' ? key.name : undefined;
}

/** The name of a method, or of the field that a statement such as `this.count = 0` starts. */
function definedBy(node: AnyNode, inConstructor: boolean): string | undefined {
  if (node.type === 'MethodDefinition')
    return node.kind === 'constructor' ? undefined : nameOf(node.key, node.computed);
  if (!inConstructor || node.type !== 'ExpressionStatement' || node.expression.type !== 'AssignmentExpression')
    return undefined;
  const { left, right } = node.expression;
  const isField = left.type === 'MemberExpression' && left.object.type === 'ThisExpression';
  return isField && isInert(right) ? nameOf(left.property, left.computed) : undefined;
}

/** Cuts a text at its free variables and at the members of its classes. */
class Cutter {
  readonly uses: Use[] = [];
  borrows = false;
  /** Each free variable, and whether it is assigned there. */
  private readonly free = new Map<unknown, boolean>();
  private readonly constructorStatements = new Set<AnyNode>();

  constructor(
    private readonly text: string,
    program: Program,
    private readonly generated: boolean,
  ) {
    const scopes = analyze(program as never, { ecmaVersion: 2022, sourceType: 'module' });
    for (const reference of scopes.globalScope!.through) this.free.set(reference.identifier, reference.isWrite());
  }

  section(node: AnyNode, defines: string | undefined, { now, ownsThis }: Pick<Place, 'now' | 'ownsThis'>): Section {
    const section: Section = { defines, reads: new Set(), emits: false, parts: [] };
    const cuts: Cut[] = [];
    this.enter(node, { section, cuts, now, ownsThis });
    let at = node.start;
    for (const { start, end, part } of cuts.sort((a, b) => a.start - b.start)) {
      section.parts.push(this.text.slice(at, start), part);
      at = end;
    }
    section.parts.push(this.text.slice(at, node.end));
    return section;
  }

  private use(variable: Identifier, end: number, place: Place, more?: Partial<Use>): void {
    const { name, start } = variable;
    const part = { name, now: place.now, assigned: this.free.get(variable)!, shorthand: false, ...more };
    this.uses.push(part);
    place.cuts.push({ start, end, part });
  }

  private isFree(node: AnyNode): node is Identifier {
    return this.free.has(node);
  }

  private visit(node: AnyNode, place: Place): void {
    const defines = definedBy(node, this.constructorStatements.has(node));
    if (defines === undefined) this.enter(node, place);
    else place.cuts.push({ start: node.start, end: node.end, part: this.section(node, defines, place) });
  }

  /** Takes a member or a call of `name` as one use, if `name` is free. */
  private usesMember(node: AnyNode, place: Place): boolean {
    const isCall = node.type === 'CallExpression' && !node.optional;
    if (isCall && !node.arguments.every((value) => value.type === 'Identifier' && !this.free.has(value))) return false;
    const access = isCall ? node.callee : node;
    if (isCall && this.generated && this.isFree(access)) {
      this.use(access, node.end, place, { call: this.text.slice(access.end, node.end) });
      return true;
    }
    if (access.type !== 'MemberExpression' || access.optional || !this.isFree(access.object)) return false;
    const member = nameOf(access.property, access.computed);
    const call = isCall ? this.text.slice(access.end, node.end) : undefined;
    if (member === undefined || call?.trimStart().startsWith(')')) return false;
    this.use(access.object, node.end, place, { member, call });
    return true;
  }

  /** The name of the property that a node reads. Generated code asks `in` only about the user's keys. */
  private readBy(node: AnyNode): (string | undefined)[] {
    if (node.type === 'MemberExpression') return [nameOf(node.property, node.computed)];
    if (node.type === 'ObjectPattern')
      return node.properties.map((each) => (each.type === 'Property' ? nameOf(each.key, each.computed) : undefined));
    const asks = node.type === 'BinaryExpression' && node.operator === 'in' && !this.generated;
    return asks && node.left.type === 'Literal' ? [String(node.left.value)] : [];
  }

  private enter(node: AnyNode, place: Place): void {
    if (this.usesMember(node, place)) return;
    let children = childrenOf(node);
    for (const name of this.readBy(node)) if (name !== undefined) place.section.reads.add(name);
    if (node.type === 'TaggedTemplateExpression') place.section.emits = true;
    else if (node.type === 'ThisExpression') this.borrows ||= !place.ownsThis;
    else if (node.type === 'Super') this.borrows = true;
    else if (node.type === 'Identifier' && this.free.has(node)) this.use(node, node.end, place);
    else if (node.type === 'Property' && node.shorthand && this.isFree(node.value)) {
      this.use(node.value, node.end, place, { shorthand: true });
      return;
    } else if (node.type === 'Property' && node.shorthand) children = [node.value];
    else if (node.type === 'MethodDefinition' && node.kind === 'constructor')
      for (const statement of node.value.body.body) this.constructorStatements.add(statement);
    else if (node.type === 'AssignmentExpression' && node.operator === '=' && node.left.type === 'MemberExpression')
      // To set a property is not to read it.
      children = [...childrenOf(node.left), node.right];
    const now = place.now && !node.type.includes('Function');
    const ownsThis = place.ownsThis || /^(?:Function|Class)/.test(node.type);
    for (const child of children) this.visit(child, { ...place, now, ownsThis });
  }
}

function read(source: string, generated: boolean): Syntax {
  const async = /^async\s/.test(source);
  const isClass = /^class\b/.test(source);
  const rest = async ? source.slice(5).trimStart() : source;
  const head = isClass || source.startsWith('async(') ? undefined : HEAD.exec(rest)?.[0];
  const generator = head?.includes('*') ?? false;
  // Any function parses as a method, in which it has no name of its own.
  const text =
    head === undefined
      ? `(${source})`
      : `({ ${async ? 'async ' : ''}${generator ? '*' : ''}m${rest.slice(head.length)} })`;
  const program = parsed(text);
  let root = childrenOf(childrenOf(program)[0]!)[0]!;
  if (root.type === 'ObjectExpression') root = childrenOf(root.properties[0]!)[1]!;
  const cutter = new Cutter(text, program, generated);
  const body = cutter.section(root, undefined, { now: true, ownsThis: false });
  const form = isClass ? 'class' : head === undefined ? 'arrow' : 'function';
  return { form, async, generator, body, borrows: cutter.borrows && !isClass, uses: cutter.uses };
}

const library = new Map<string, Syntax>();

/** The syntax of one of Kit's functions. */
export function syntaxOf(subject: object): Syntax {
  const source = Function.prototype.toString.call(subject);
  if (!library.has(source)) library.set(source, read(source, false));
  return library.get(source)!;
}

/** A function in generated source. */
export interface Declaration {
  readonly syntax: Syntax;
  /** What each call of it must pass after its own arguments. */
  readonly keys: readonly string[];
}

/** The functions that a piece of generated source declares, by name. The first is the main one. */
export function declarationsIn(text: string): Map<string, Declaration> {
  const declarations = new Map<string, Declaration>();
  for (const statement of parsed(text).body) {
    if (statement.type === 'EmptyStatement') continue;
    if (statement.type !== 'FunctionDeclaration') throw new Error(`Generated code holds a ${statement.type}`);
    const { source, keys } = generalised(text, statement);
    declarations.set(statement.id.name, { syntax: read(source, true), keys });
  }
  return declarations;
}
