import { parse, type AnyNode, type Identifier } from 'acorn';
import { analyze } from 'eslint-scope';

/** A variable that a declaration takes from its module, or from outside it. */
export interface Use {
  readonly name: string;
  /** It is read as the module loads, as a base class is. */
  readonly now: boolean;
  /** It stands for a key as well, as in `{ name }`. */
  readonly shorthand: boolean;
}

/** A stretch of a declaration's text. */
export interface Section {
  /** The member of a class that it defines. It is needed only if that name is read somewhere. */
  readonly defines: string | undefined;
  /** The names of the properties that it reads. */
  readonly reads: Set<string>;
  readonly parts: (string | Use | Section)[];
}

/** A function, class or variable at the top of a module. */
export interface Declaration {
  /** For a function, what stands before its name. Its body then starts at the parameters. */
  readonly keyword: string | undefined;
  readonly isClass: boolean;
  readonly isAssigned: boolean;
  readonly isCall: boolean;
  /** The text of a constant that is a plain number. */
  readonly number: string | undefined;
  /** It is cut when it is first needed. */
  body(): Section;
}

/** A module's declarations by their names, in order, and the name that each export has inside. */
export interface Module {
  readonly declarations: ReadonlyMap<string, Declaration>;
  readonly exports: ReadonlyMap<string, string>;
}

type Cut = readonly [start: number, end: number, part: string | Use | Section];

/** The nodes right below one. */
export function childrenOf(node: AnyNode): AnyNode[] {
  return (Object.values(node) as unknown[])
    .flat()
    .filter((child): child is AnyNode => typeof (child as Partial<AnyNode> | null | undefined)?.type === 'string');
}

/** Whether a node is a function of any form. */
export function isFunction(node: AnyNode): node is Extract<AnyNode, { generator: boolean }> {
  return node.type.includes('Function');
}

function isInert(node: AnyNode): boolean {
  return !/^(?:Call|New|Assignment|Update)Expression$/.test(node.type) && childrenOf(node).every(isInert);
}

/** Whether a function holds a `code` template of its own, and so serves only the emitter. */
function emits(node: AnyNode): boolean {
  return childrenOf(node).some(
    (child) => child.type === 'TaggedTemplateExpression' || (!isFunction(child) && emits(child)),
  );
}

/** The name of a key. That of `[Symbol.hasInstance]` is `hasInstance`. */
function nameOf(key: AnyNode, computed: boolean): string | undefined {
  if (key.type === 'MemberExpression' && key.object.type === 'Identifier' && key.object.name === 'Symbol')
    return nameOf(key.property, key.computed);
  return !computed && key.type === 'Identifier' ? key.name : undefined;
}

/** The name of the field that a statement such as `this.count = 0` starts. */
function fieldOf(node: AnyNode): string | undefined {
  if (node.type !== 'ExpressionStatement' || node.expression.type !== 'AssignmentExpression') return undefined;
  const { left, right } = node.expression;
  const isField = left.type === 'MemberExpression' && left.object.type === 'ThisExpression';
  return isField && isInert(right) ? nameOf(left.property, left.computed) : undefined;
}

/** The names of the properties that a node reads. */
function readBy(node: AnyNode): (string | undefined)[] {
  if (node.type === 'MemberExpression') return [nameOf(node.property, node.computed)];
  if (node.type !== 'ObjectPattern') return [];
  return node.properties.map((each) => (each.type === 'Property' ? nameOf(each.key, each.computed) : undefined));
}

/** Cuts a text at the variables of its module, and at the members of its classes. */
class Cutter {
  private readonly fields = new Map<AnyNode, string | undefined>();

  constructor(
    private readonly text: string,
    private readonly outer: ReadonlySet<unknown>,
  ) {}

  section(node: AnyNode, now: boolean, defines?: string, start = node.start): Section {
    const section: Section = { defines, reads: new Set(), parts: [] };
    const cuts: Cut[] = [];
    this.enter(node, now, section, cuts);
    let at = start;
    for (const [from, to, part] of cuts.sort(([a], [b]) => a - b)) {
      section.parts.push(this.text.slice(at, from), part);
      at = to;
    }
    section.parts.push(this.text.slice(at, node.end));
    return section;
  }

  private isOuter(node: AnyNode): node is Identifier {
    return this.outer.has(node);
  }

  private enter(node: AnyNode, now: boolean, section: Section, cuts: Cut[]): void {
    const variable = node.type === 'Property' && node.shorthand ? node.value : node;
    if (this.isOuter(variable)) {
      cuts.push([node.start, node.end, { name: variable.name, now, shorthand: variable !== node }]);
      return;
    }
    // Nothing more is compiled from a compiled module, so what it makes needs no recipe.
    if (node.type === 'CallExpression' && this.isOuter(node.callee) && node.callee.name === 'withRecipe') {
      const made = node.arguments[0]!;
      cuts.push([node.start, made.start, '('], [made.end, node.end, ')']);
      this.enter(made, now, section, cuts);
      return;
    }
    for (const name of readBy(node)) if (name !== undefined) section.reads.add(name);
    if (node.type === 'MethodDefinition' && node.kind === 'constructor')
      for (const statement of node.value.body.body) this.fields.set(statement, fieldOf(statement));
    // To set a property is not to read it.
    const sets = node.type === 'AssignmentExpression' && node.operator === '=' && node.left.type === 'MemberExpression';
    const children = sets ? [...childrenOf(node.left), node.right] : variable === node ? childrenOf(node) : [variable];
    for (const child of children) {
      const isMethod = child.type === 'MethodDefinition' && child.kind !== 'constructor';
      const defines = isMethod ? nameOf(child.key, child.computed) : this.fields.get(child);
      const early = now && !isFunction(node);
      if (isMethod ? emits(child.value) : isFunction(child) && emits(child))
        cuts.push([child.start, child.end, isMethod ? '' : 'undefined']);
      else if (defines === undefined) this.enter(child, early, section, cuts);
      else cuts.push([child.start, child.end, this.section(child, early, defines)]);
    }
  }
}

const NOTHING: Section = { defines: undefined, reads: new Set(), parts: ['undefined'] };

/** Takes apart a module that only declares things: the runtime, or generated code. */
export function moduleOf(text: string): Module {
  const program = parse(text, { ecmaVersion: 'latest', sourceType: 'module', ranges: true });
  const scopes = analyze(program as never, { ecmaVersion: 2022, sourceType: 'module' });
  const { variables, through } = scopes.globalScope!.childScopes[0]!;
  const references = [...variables.flatMap((variable) => variable.references), ...through].filter(({ init }) => !init);
  const assigned = new Set(references.filter((each) => each.isWrite()).map(({ identifier }) => identifier.name));
  const cutter = new Cutter(text, new Set(references.map(({ identifier }) => identifier)));
  const declarations = new Map<string, Declaration>();
  const exports = new Map<string, string>();
  const declare = ({ name, end }: Identifier, node: AnyNode | null | undefined): void => {
    const isHoisted = node?.type === 'FunctionDeclaration' && !emits(node);
    let body = !node || (isFunction(node) && emits(node)) ? NOTHING : undefined;
    declarations.set(name, {
      keyword: isHoisted ? `${node.async ? 'async ' : ''}function${node.generator ? '*' : ''}` : undefined,
      isClass: node?.type === 'ClassExpression',
      isAssigned: assigned.has(name),
      number: node?.type === 'Literal' && typeof node.value === 'number' && !assigned.has(name) ? node.raw : undefined,
      isCall: node?.type === 'CallExpression' || node?.type === 'NewExpression',
      body: () => (body ??= cutter.section(node!, true, undefined, isHoisted ? end : node!.start)),
    });
  };
  for (const statement of program.body) {
    if (statement.type === 'FunctionDeclaration') declare(statement.id, statement);
    else if (statement.type === 'VariableDeclaration')
      for (const { id, init } of statement.declarations) declare(id as Identifier, init);
    else if (statement.type === 'ExportNamedDeclaration')
      for (const { exported, local } of statement.specifiers)
        exports.set((exported as Identifier).name, (local as Identifier).name);
    else if (statement.type !== 'EmptyStatement') throw new Error(`Kit's own code holds a ${statement.type}`);
  }
  return { declarations, exports };
}
