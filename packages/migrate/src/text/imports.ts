import ts from 'typescript';
import type { Edits } from './edits.js';
import { breakBefore, descendants, isName, isScript, loadedBy } from './syntax.js';

const FLUENT = '@kit/fluent';

/** What the rewritten code may need, by its module. */
const MODULES = {
  '@kit/core': [
    'encoder',
    'flattenIssues',
    'formatIssues',
    'issueTree',
    'ValidationError',
    'Brand',
    'Context',
    'CustomIssue',
    'Issue',
    'Result',
    'Shape',
  ],
  '@kit/json-schema': ['toJsonSchema'],
  '@kit/zod': ['toZod'],
} as const;

export type Export = (typeof MODULES)[keyof typeof MODULES][number];

type Binding =
  | ts.ImportClause
  | ts.NamespaceImport
  | ts.ImportSpecifier
  | ts.ImportEqualsDeclaration
  | ts.VariableDeclaration
  | ts.BindingElement;

function isBinding(node: ts.Node): node is Binding {
  return (
    ts.isImportClause(node) ||
    ts.isNamespaceImport(node) ||
    ts.isImportSpecifier(node) ||
    ts.isImportEqualsDeclaration(node) ||
    ts.isVariableDeclaration(node) ||
    ts.isBindingElement(node)
  );
}

function statementOf(node: ts.Node): ts.Statement {
  return ts.findAncestor(node, ts.isStatement)!;
}

function moduleOf(statement: ts.Statement): ts.Node | undefined {
  if (ts.isImportDeclaration(statement)) return statement.moduleSpecifier;
  return ts.isVariableStatement(statement)
    ? loadedBy(statement.declarationList.declarations[0]?.initializer)
    : undefined;
}

function usedNames(file: ts.SourceFile): Set<string> {
  return new Set(descendants(file, ts.isIdentifier).flatMap((node) => (isName(node) ? [] : node.text)));
}

/** The imports of one file: adds Kit's as they are asked for, and removes zod's that are no longer used. */
export class Imports {
  readonly quote: string;
  readonly semicolon: string;
  readonly newline: string;
  private readonly bindings: Binding[];
  private readonly zod: Binding[];
  private readonly added = new Map<string, { local: string; isType: boolean }>();
  private readonly taken: Set<string>;
  private readonly top: ts.Statement | undefined;
  private namespace: string | undefined;

  constructor(
    private readonly file: ts.SourceFile,
    private readonly checker: ts.TypeChecker,
    private readonly isZod: (name: ts.Identifier) => boolean,
  ) {
    this.bindings = descendants(file, isBinding).filter(({ name }) => name && ts.isIdentifier(name));
    this.zod = this.bindings.filter(({ name }) => isZod(name as ts.Identifier));
    this.taken = new Set(
      descendants(file, ts.isIdentifier).flatMap((node) =>
        ts.isPropertyAccessExpression(node.parent) && isName(node) ? [] : node.text,
      ),
    );
    const [first] = this.zod.map(statementOf).filter(({ parent }) => parent === file);
    this.top = first ?? file.statements.find(moduleOf);
    const model = this.top ?? file.statements[0];
    this.quote = (model && descendants(model, ts.isStringLiteral)[0]?.getText()[0]) ?? "'";
    this.semicolon = !this.top || this.top.getText().endsWith(';') ? ';' : '';
    this.newline = file.text.includes('\r\n') ? '\r\n' : '\n';
  }

  /** The modules that this file now needs. */
  get modules(): string[] {
    return [...new Set([...this.added.keys()].map((name) => this.home(name)))];
  }

  /** The name of the fluent flavour. */
  fluent(isType = false): string {
    const present = this.present('*');
    if (present) return present;
    this.namespace ??= this.taken.has('k') && this.hidesK() ? this.fresh('kit') : 'k';
    return this.add('*', this.namespace, isType);
  }

  /** The name of another export of Kit's. */
  named(name: Export, isType = false): string {
    const local =
      this.added.get(name)?.local ??
      (this.taken.has(name) ? this.fresh(/^[a-z]/.test(name) ? `${name}OfKit` : `Kit${name}`) : name);
    return this.present(name) ?? this.add(name, local, isType);
  }

  /** A name that the file does not have. */
  fresh(name: string): string {
    return this.taken.has(name) ? this.fresh(`${name}_`) : name;
  }

  /** Call it last. */
  write(edits: Edits): void {
    const { file, top, newline } = this;
    const [before, after] = [
      usedNames(file),
      usedNames(ts.createSourceFile(file.fileName, String(edits), ts.ScriptTarget.Latest, true)),
    ];
    for (const [name, { local }] of this.added) if (!after.has(local)) this.added.delete(name);
    const gone = this.zod.filter((binding) => {
      const { text } = binding.name as ts.Identifier;
      return !after.has(text) && before.has(text) && !(ts.getCombinedModifierFlags(binding) & ts.ModifierFlags.Export);
    });
    const lines = this.lines().join(newline);
    let placed = lines === '';
    for (const statement of new Set(gone.map(statementOf))) {
      const own = this.bindings.filter((binding) => statementOf(binding) === statement);
      if (own.some((binding) => !gone.includes(binding))) {
        prune(edits, own, gone);
      } else if (statement === top && !placed) {
        edits.replace(statement, lines);
        placed = true;
      } else {
        const [start, rest] = [statement.getStart(), /^[ \t]*\r?\n/.exec(file.text.slice(statement.end))?.[0]];
        edits.splice(
          start - (rest ? breakBefore(file, start).replace(/^\r?\n/, '').length : 0),
          statement.end + (rest?.length ?? 0),
          '',
        );
      }
    }
    if (placed) return;
    const next =
      top ?? file.statements.find((each) => !ts.isExpressionStatement(each) || !ts.isStringLiteral(each.expression))!;
    edits.insert(next.getStart(file, !top), lines + newline);
  }

  private home(name: string): string {
    return Object.entries(MODULES).find(([, names]) => (names as readonly string[]).includes(name))?.[0] ?? FLUENT;
  }

  private add(name: string, local: string, isType: boolean): string {
    this.added.set(name, { local, isType: isType && (this.added.get(name)?.isType ?? true) });
    return local;
  }

  private present(name: string): string | undefined {
    const found = this.bindings.find((binding) => {
      const statement = statementOf(binding);
      if (statement.parent !== this.file || moduleOf(statement)?.getText().slice(1, -1) !== this.home(name))
        return false;
      if (ts.isTypeOnlyImportDeclaration(binding) && name === 'ValidationError') return false;
      if (ts.isImportSpecifier(binding) || ts.isBindingElement(binding))
        return (binding.propertyName ?? binding.name).getText() === name;
      return name === '*' && !ts.isImportClause(binding);
    });
    return found?.name?.getText();
  }

  /** `k` is a common name for a key. It is in the way only at the top of the file, or where zod is named. */
  private hidesK(): boolean {
    const names = new Set(this.zod.map(({ name }) => name?.getText()));
    const uses = descendants(this.file, ts.isIdentifier).filter((node) => names.has(node.text) && this.isZod(node));
    return [this.file, ...uses].some((node) => this.checker.resolveName('k', node, ts.SymbolFlags.All, false));
  }

  private lines(): string[] {
    const { quote, semicolon, file } = this;
    const requires =
      isScript(file) &&
      (file.fileName.endsWith('.cjs') || (!ts.isExternalModule(file) && /\brequire\(|\bexports\b/.test(file.text)));
    return this.modules.sort().map((module) => {
      const entries = [...this.added]
        .filter(([name]) => this.home(name) === module)
        .sort(([a], [b]) => a.localeCompare(b, 'en'));
      const onlyTypes = entries.every(([, { isType }]) => isType);
      const names = entries.map(
        ([name, { local, isType }]) =>
          `${isType && !onlyTypes ? 'type ' : ''}${name === local ? name : `${name}${requires ? ':' : ' as'} ${local}`}`,
      );
      const clause =
        module === FLUENT ? `${requires ? '' : '* as '}${entries[0]![1].local}` : `{ ${names.join(', ')} }`;
      const from = quote + module + quote;
      return (
        (requires ? `const ${clause} = require(${from})` : `import ${onlyTypes ? 'type ' : ''}${clause} from ${from}`) +
        semicolon
      );
    });
  }
}

/** Removes some of a statement's bindings. */
function prune(edits: Edits, own: readonly Binding[], gone: readonly Binding[]): void {
  const last = own.findLast((binding) => !gone.includes(binding))!;
  own.forEach((binding, index) => {
    if (!gone.includes(binding)) return;
    const [previous, next] = [own[index - 1], own[index + 1]];
    if (ts.isImportClause(binding)) edits.splice(binding.name!.getStart(), binding.namedBindings!.getStart(), '');
    else if (ts.isImportClause(last)) edits.splice(last.name!.end, last.end, '');
    else if (binding.pos < last.pos && next?.parent === binding.parent)
      edits.splice(binding.getStart(), next.getStart(), '');
    else if (previous?.parent === binding.parent) edits.splice(previous.end, binding.end, '');
  });
}
