import ts from 'typescript';

// A report declares `function enum`, which does not parse, so each function's name gets this prefix.
const PREFIX = 'function$';

const nameOf = (node) => node.name.text.replace(PREFIX, '');
const has = (node, flag: ts.ModifierFlags) => (ts.getCombinedModifierFlags(node) & flag) !== 0;

function statementsOf(report: string) {
  const source = /```ts([^]*)```/.exec(report)[1].replace(/^( *(?:export )?function )/gm, (start) => start + PREFIX);
  return ts.createSourceFile('report.d.ts', source, ts.ScriptTarget.Latest, true).statements;
}

/** The members of a class or interface, with those of its bases in the same report. */
function membersOf(declaration, statements) {
  const bases = (declaration.heritageClauses ?? [])
    .flatMap(({ types }) => types)
    .map(({ expression }) => expression.getText());
  const inherited = statements
    .filter((each) => each.members && bases.includes(nameOf(each)))
    .flatMap((base) => membersOf(base, statements));
  return [...declaration.members, ...inherited];
}

/** The fewest and the most arguments. */
function arityOf(declaration): [number, number] {
  // A `this` parameter is no argument.
  const parameters = declaration.parameters.filter(({ name }) => name?.getText() !== 'this');
  const needed = parameters.filter((each) => !(each.questionToken ?? each.initializer ?? each.dotDotDotToken));
  return [needed.length, parameters.at(-1)?.dotDotDotToken ? Infinity : parameters.length];
}

function lostCalls(path: string, old, signatures: readonly ts.Signature[]) {
  const arities = signatures.map(({ declaration }) => arityOf(declaration ?? { parameters: [] }));
  return [...new Set(arityOf(old))]
    .filter((count) => !arities.some(([fewest, most]) => fewest <= count && count <= most))
    .map((count) => `${path} with ${count} arguments`);
}

function lostChoices(path: string, old, type: ts.Type, checker: ts.TypeChecker) {
  return (old && ts.isUnionTypeNode(old) ? old.types : [])
    .filter((choice) => ts.isLiteralTypeNode(choice) && ts.isStringLiteral(choice.literal))
    .filter(({ literal }) => !checker.isTypeAssignableTo(checker.getStringLiteralType(literal.text), type))
    .map(({ literal }) => `${path}: "${literal.text}"`);
}

function lostMember(owner: string, old, symbol: ts.Symbol, checker: ts.TypeChecker) {
  // The constructors of Kit's own classes take nodes, which users cannot make.
  if (ts.isConstructorDeclaration(old) && !old.getText().includes('core.Node'))
    return lostCalls(`new ${owner}`, old, checker.getTypeOfSymbol(symbol).getConstructSignatures());
  if (!old.name || ts.isComputedPropertyName(old.name)) return [];
  const path = `${owner}.${nameOf(old)}`;
  const holder = has(old, ts.ModifierFlags.Static)
    ? checker.getTypeOfSymbol(symbol)
    : checker.getDeclaredTypeOfSymbol(symbol);
  const member = holder.getProperty(nameOf(old));
  if (!member) return [path];
  const type = checker.getTypeOfSymbol(member);
  return ts.isMethodDeclaration(old) || ts.isMethodSignature(old)
    ? lostCalls(path, old, type.getNonNullableType().getCallSignatures())
    : lostChoices(path, old.type, type, checker);
}

/** What an API report has and a module lacks: exports, members, counts of arguments, and choices of text. */
export function lostFromModule(report: string, program: ts.Program, entry: string): string[] {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(entry));
  const statements = statementsOf(report);

  function lost(name: string, old) {
    const exported = checker.tryGetMemberInModuleExports(name, module);
    if (!exported) return [name];
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (!old) return [];
    if (ts.isTypeAliasDeclaration(old))
      return lostChoices(name, old.type, checker.getDeclaredTypeOfSymbol(symbol), checker);
    if (!ts.isInterfaceDeclaration(old) && !(symbol.flags & ts.SymbolFlags.Value)) return [`${name} as a value`];
    if (ts.isFunctionDeclaration(old)) return lostCalls(name, old, checker.getTypeOfSymbol(symbol).getCallSignatures());
    return old.members ? membersOf(old, statements).flatMap((member) => lostMember(name, member, symbol, checker)) : [];
  }

  const declarationOf = (name) => statements.find((each) => each.name && nameOf(each) === name.text);
  return statements.flatMap((statement) => {
    if (ts.isExportDeclaration(statement))
      return statement.exportClause.elements.flatMap(({ name, propertyName = name }) =>
        lost(name.text, declarationOf(propertyName)),
      );
    if (!has(statement, ts.ModifierFlags.Export)) return [];
    return (statement.declarationList?.declarations ?? [statement]).flatMap((old) => lost(nameOf(old), old));
  });
}

/** Each flag on a page of help, and each of its choices. */
function flagsOf(page: string) {
  return page
    .split(/^ {2}(?=-)/m)
    .slice(1)
    .flatMap((entry) => {
      const flags = /^(?:-\w, )?--[\w-]+/.exec(entry)[0].split(', ');
      const choices =
        /\(choices:([^)]*)/
          .exec(entry)?.[1]
          .split('default:')[0]
          .match(/"[^"]+"/g) ?? [];
      return [...flags, ...choices.map((choice) => `${flags.at(-1)} ${choice}`)];
    });
}

/** The flags and choices that the command's report has, and today's help for the same command lacks. */
export function lostFromHelp(report: string, help: (command: string[]) => string): string[] {
  return report
    .split('Usage: kit ')
    .slice(1)
    .flatMap((page) => {
      const command = /^[a-z]+/.exec(page)?.slice(0, 1) ?? [];
      const today = help(command);
      if (!today.startsWith(['Usage: kit', ...command].join(' '))) return command;
      return flagsOf(page)
        .filter((flag) => !flagsOf(today).includes(flag))
        .map((flag) => [...command, flag].join(' '));
    });
}
