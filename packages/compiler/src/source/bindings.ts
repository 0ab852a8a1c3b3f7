import type { AnyNode } from 'acorn';
import type { Loaded, OwnModule, Program } from './program.js';
import { isFunction } from '../reading/syntax.js';
import { DEFAULT, type Mention } from './script.js';
import {
  callOf,
  effectOn,
  isSchema,
  keyOf,
  memberOf,
  METHODS,
  receiverOf,
  rootOf,
  UNKNOWN,
  type Effect,
} from './uses.js';

/** A variable at the top of one of the project's modules. All the exports of a CommonJS module are one. */
export interface Binding {
  readonly module: OwnModule;
  readonly name: string;
  /** The statements that declare it. */
  readonly declarations: AnyNode[];
  /** From every module. */
  readonly uses: Use[];
}

/** A mention of something outside the function or block that it stands in. */
export interface Use {
  readonly module: OwnModule;
  readonly node: AnyNode;
  /** The statement at the top of the module. Each variable of one declaration counts as a statement. */
  readonly statement: AnyNode;
  /** The nearest function around it. */
  readonly inside: AnyNode | undefined;
  /** A variable, a module that is not the project's own, or the name of a global. */
  readonly of: Binding | Loaded | string;
  readonly effect: Effect;
  /** Whether it is given to one of Kit's functions, which change nothing. */
  readonly toKit: boolean;
}

const EXPORTS = 'module.exports';

/** Whether it is a variable of the project's. */
export function isBinding(of: Use['of']): of is Binding {
  return typeof of === 'object' && 'uses' in of;
}

/** Whether it is a module that is neither Kit nor the project's own code. */
export function isForeign(of: Use['of']): of is Loaded {
  return typeof of !== 'string' && !isBinding(of) && !of.isKit;
}

function isOwn(module: Loaded): module is OwnModule {
  return module.script !== undefined;
}

/** What a variable holds now. */
export function valueOf({ module, name }: Pick<Binding, 'module' | 'name'>): unknown {
  try {
    return name === EXPORTS ? module.required() : module.values![name];
  } catch {
    // Its module has not run that far.
    return undefined;
  }
}

function statementOf({ script }: OwnModule, node: AnyNode): AnyNode {
  const [top, second, third] = [node, ...script.around(node)].reverse();
  const isDeclaration = top!.type === 'VariableDeclaration';
  const inner = isDeclaration ? second : top!.type === 'ExportNamedDeclaration' ? third : undefined;
  return inner?.type === 'VariableDeclarator' ? inner : top!;
}

/** Who uses each variable of a program that has run, and how, across its modules. */
export class Bindings {
  /** The uses in each statement. */
  readonly uses = new Map<AnyNode, Use[]>();
  readonly modules: readonly OwnModule[];
  /** The uses in code that has run. */
  readonly ran: readonly Use[];
  private readonly own = new Map<Loaded, Map<string, Binding>>();
  private readonly kit = new Set<unknown>();
  private readonly atTop = new Set<AnyNode>();

  constructor(private readonly program: Program) {
    this.modules = [...program.modules.values()].filter(isOwn);
    for (const { isKit, namespace, required } of this.modules.flatMap((each) => [...each.dependencies.values()]))
      if (isKit) for (const value of [namespace(), required(), ...Object.values(namespace())]) this.kit.add(value);
    this.kit.delete(undefined);
    for (const module of this.modules) {
      const { script } = module;
      for (const { id, home } of script.mentions) if (home === 'top') this.atTop.add(id);
      for (const mention of script.mentions) this.noteMention(module, mention);
      for (const node of script.parents.keys()) {
        if (node.type === 'MetaProperty' && node.meta.name === 'import') this.note(module, node, ['import.meta']);
        if (node.type === 'ImportExpression') this.note(module, node, this.loadedBy(module, node.source), UNKNOWN);
      }
    }
    this.ran = [...this.uses.keys()].flatMap((statement) => this.ranIn(statement));
  }

  /** The uses in a statement, without those in functions that have not been called. */
  ranIn(statement: AnyNode): Use[] {
    return (this.uses.get(statement) ?? []).filter(({ inside }) => !inside || this.program.ran.has(inside));
  }

  /** A variable, or what it is an import of. */
  variable(module: OwnModule, name: string, seen = new Set<string>()): (Binding | Loaded)[] {
    const imported = module.script.imports.get(name);
    if (imported) return this.exported(module.dependencies.get(imported.specifier), imported.name, seen);
    if (!this.own.has(module)) this.own.set(module, new Map());
    const all = this.own.get(module)!;
    if (!all.has(name)) {
      const { variables, program } = module.script;
      const unnamed = program.body.filter(({ type }) => name === DEFAULT && type === 'ExportDefaultDeclaration');
      const declarations = variables.get(name)?.identifiers.map((id) => statementOf(module, id as AnyNode));
      all.set(name, { module, name, declarations: declarations ?? unnamed, uses: [] });
    }
    return [all.get(name)!];
  }

  /** What stands behind an export, or with `*` behind all. */
  exported(module: Loaded | undefined, name: string, seen = new Set<string>()): (Binding | Loaded)[] {
    if (!module || seen.has(`${name} ${module.file}`)) return [];
    seen.add(`${name} ${module.file}`);
    if (!isOwn(module)) return [module];
    const { commonJs, exports, stars } = module.script;
    if (commonJs) return this.variable(module, EXPORTS);
    if (name === '*') return Object.keys(module.namespace()).flatMap((each) => this.exported(module, each, seen));
    const from = exports.get(name);
    if (typeof from === 'string') return this.variable(module, from, seen);
    const star = stars.map((each) => module.dependencies.get(each)).find((each) => each && name in each.namespace());
    return this.exported(from ? module.dependencies.get(from.specifier) : star, from?.name ?? name, seen);
  }

  private loadedBy(module: OwnModule, specifier: AnyNode | undefined): Use['of'][] {
    const named = specifier?.type === 'Literal' && module.dependencies.get(String(specifier.value));
    return named ? this.exported(named, '*') : ['a module that is chosen as it runs'];
  }

  private noteMention(module: OwnModule, { id, home }: Mention): void {
    const { script } = module;
    const { name } = id;
    const [member, call] = [memberOf(script, id), callOf(script, id)];
    const exports = /^Export/.test(script.parents.get(id)!.type);
    if (exports || (home !== 'top' && home !== 'global')) return;
    const imported = script.imports.get(name);
    const key = member && keyOf(member);
    if (home === 'top') {
      const other = imported?.name === '*' && key !== undefined && module.dependencies.get(imported.specifier);
      const all = other ? this.exported(other, key) : this.variable(module, name);
      this.note(module, id, all, valueOf({ module, name }));
    } else if (name === 'require' && call) this.note(module, call, this.loadedBy(module, call.arguments[0]), UNKNOWN);
    else if (name === 'exports' || name === 'module') {
      const value = module.required();
      this.note(module, id, this.variable(module, EXPORTS), name === 'module' ? { exports: value } : value);
    } else this.note(module, id, [name]);
  }

  private note(module: OwnModule, node: AnyNode, all: readonly Use['of'][], value?: unknown): void {
    const { script } = module;
    const statement = statementOf(module, node);
    const inside = [...script.around(node)].find(isFunction);
    let whole = node;
    while (memberOf(script, whole)) whole = memberOf(script, whole)!;
    const receiver = receiverOf(script, whole);
    const root = receiver && rootOf(receiver);
    const isTop = root && this.atTop.has(root);
    const callee = isTop && root.type === 'Identifier' ? valueOf({ module, name: root.name }) : undefined;
    // The arguments of `parse` and its like reach callbacks.
    const runs = receiver?.callee.type === 'MemberExpression' && METHODS.has(keyOf(receiver.callee));
    const toKit = !runs && (this.kit.has(callee) || isSchema(callee));
    const effect = toKit ? 'reads' : effectOn(script, node, value);
    if (!this.uses.has(statement)) this.uses.set(statement, []);
    for (const of of all) {
      const use = { module, node, statement, inside, of, effect, toKit };
      this.uses.get(statement)!.push(use);
      if (isBinding(of)) of.uses.push(use);
    }
  }
}
