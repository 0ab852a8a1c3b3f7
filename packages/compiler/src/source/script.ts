import { readFileSync } from 'node:fs';
import { parse, type AnyNode, type Identifier, type Literal, type Program } from 'acorn';
import { analyze, type Variable } from 'eslint-scope';
import { childrenOf } from '../reading/syntax.js';
import { toJavaScript } from './javascript.js';

/** A place where a script names a variable. */
export interface Mention {
  readonly id: Identifier;
  /** Where the variable is declared: at the top of the script, nowhere in it, or in this inner scope. */
  readonly home: 'top' | 'global' | AnyNode;
  readonly writes: boolean;
}

/** An export of another module. The name `*` stands for all of them. */
export interface Imported {
  readonly specifier: string;
  readonly name: string;
  /** What follows the specifier, as `with { type: 'json' }` does. */
  readonly attributes?: string;
}

/** The variable that holds a default export without a name. */
export const DEFAULT = '__kit_default';

/** Whether one node lies within another, or is it. */
export function isWithin(node: AnyNode, outer: AnyNode): boolean {
  return outer.start <= node.start && node.end <= outer.end;
}

/** The name in an import or an export. */
function nameIn(node: Identifier | Literal): string {
  return node.type === 'Identifier' ? node.name : String(node.value);
}

function parsed(code: string): Program {
  const options = { ecmaVersion: 'latest', ranges: true, locations: true } as const;
  try {
    return parse(code, { ...options, sourceType: 'module' });
  } catch {
    return parse(code, { ...options, allowReturnOutsideFunction: true });
  }
}

/** A file of the user's as JavaScript, with what it declares, imports, exports and mentions. */
export class Script {
  readonly code: string;
  /** From `code` back to `text`. */
  readonly map: string;
  readonly program: Program;
  /** Each node with its parent, parents first. */
  readonly parents = new Map<AnyNode, AnyNode>();
  readonly variables: ReadonlyMap<string, Variable>;
  /** In the order of the text. The variable that a declaration starts is not mentioned there. */
  readonly mentions: readonly Mention[];
  /** By the name of the variable. */
  readonly imports = new Map<string, Imported>();
  /** The variable behind each export, or the other module's export. */
  readonly exports = new Map<string, string | Imported>();
  /** The modules of `export *`. */
  readonly stars: string[] = [];
  /** All the modules that must run before it. */
  readonly specifiers = new Set<string>();
  readonly commonJs: boolean;

  constructor(
    readonly file: string,
    readonly text = readFileSync(file, 'utf8'),
    legacyDecorators = false,
  ) {
    ({ code: this.code, map: this.map } = toJavaScript(file, text, legacyDecorators));
    this.program = parsed(this.code);
    const note = (parent: AnyNode): void => {
      for (const child of childrenOf(parent)) this.parents.set(child, parent);
    };
    note(this.program);
    for (const node of this.parents.keys()) note(node);

    const { scopes, globalScope } = analyze(this.program as never, { ecmaVersion: 2022, sourceType: 'module' });
    const top = globalScope!.childScopes[0]!;
    this.variables = top.set;
    this.mentions = scopes
      .flatMap(({ references }) => references)
      .filter(({ init }) => !init)
      .map((each): Mention => {
        const scope = each.resolved?.scope;
        const home = !scope ? 'global' : scope === top ? 'top' : (scope.block as AnyNode);
        return { id: each.identifier as Identifier, home, writes: each.isWrite() };
      })
      .sort((a, b) => a.id.start - b.id.start);
    for (const statement of this.program.body) this.readStatement(statement);
    // TypeScript lets a file have `import` beside `module.exports`.
    const namesExports = this.mentions.some(
      ({ id, home }) => home === 'global' && /^(?:module|exports)$/.test(id.name),
    );
    const moduleSyntax = namesExports ? /^Export/ : /^(?:Im|Ex)port/;
    this.commonJs = !/\.m[jt]s$/i.test(file) && !this.program.body.some(({ type }) => moduleSyntax.test(type));
  }

  /** The nodes around a node, from the nearest to the statement at the top. */
  *around(node: AnyNode): Iterable<AnyNode> {
    for (let at = this.parents.get(node); at && at !== this.program; at = this.parents.get(at)) yield at;
  }

  private readStatement(node: Program['body'][number]): void {
    const source = 'source' in node ? node.source : undefined;
    const specifier = String(source?.value);
    if (source) this.specifiers.add(specifier);
    if (node.type === 'ImportDeclaration') {
      for (const each of node.specifiers) {
        const whole = each.type === 'ImportDefaultSpecifier' ? 'default' : '*';
        const name = 'imported' in each ? nameIn(each.imported) : whole;
        const attributes = this.code.slice(node.source.end, node.end - 1);
        this.imports.set(each.local.name, { specifier, name, attributes });
      }
    } else if (node.type === 'ExportAllDeclaration') {
      if (node.exported) this.exports.set(nameIn(node.exported), { specifier, name: '*' });
      else this.stars.push(specifier);
    } else if (node.type === 'ExportDefaultDeclaration') {
      const { declaration } = node;
      const id = declaration.type.endsWith('Declaration') && 'id' in declaration ? declaration.id : undefined;
      this.exports.set('default', id?.name ?? (declaration.type === 'Identifier' ? declaration.name : DEFAULT));
    } else if (node.type === 'ExportNamedDeclaration') {
      for (const { exported, local } of node.specifiers)
        this.exports.set(nameIn(exported), source ? { specifier, name: nameIn(local) } : nameIn(local));
      for (const [name, { identifiers }] of this.variables)
        if (identifiers.some((id) => isWithin(id as Identifier, node))) this.exports.set(name, name);
    }
  }
}
