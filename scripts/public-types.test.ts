// A user who wraps a function of Kit's must be able to name its parameters, without `@kit/core/internal`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { programOf } from './testing/program.js';
import { entryOf, libraries as all, manifestOf, root } from './testing/workspace.js';

const libraries = all.filter((name) => manifestOf('packages', name).exports['.']);
const program = programOf(libraries.map(entryOf), { types: [], noLib: true, lib: undefined });
const checker = program.getTypeChecker();

const target = (symbol) => (symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const exportsOf = (name) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entryOf(name))));
const importable = new Set(libraries.flatMap(exportsOf).map(target));

const isOurs = (symbol) =>
  !(symbol.flags & ts.SymbolFlags.TypeParameter) &&
  symbol.declarations?.some((node) => !node.getSourceFile().fileName.includes('node_modules'));

/** Whether users never see this part of a declaration, or see only its result. */
function isHidden(node, constructible) {
  if (ts.isBlock(node) || ts.isConditionalTypeNode(node) || ts.isMappedTypeNode(node)) return true;
  if (ts.isConstructorDeclaration(node)) return !constructible;
  if (ts.isParameter(node.parent) && node === node.parent.initializer) return true;
  if (ts.isArrowFunction(node.parent) && node === node.parent.body) return true;
  if (!ts.isClassElement(node) && !ts.isTypeElement(node)) return false;
  const hidden = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  return Boolean(hidden) || /^(?:#|'~(?!standard))/.test(node.name?.getText() ?? '');
}

/** The types of ours that the signatures of a symbol name, those that it inherits included. */
function namedBy(symbol, constructible, found = new Set()) {
  const visit = (node) => {
    if (isHidden(node, constructible)) return;
    const overloaded =
      (ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node)) &&
      node.body &&
      node.symbol.declarations.length > 1;
    if (overloaded) return;
    const base = ts.isExpressionWithTypeArguments(node) && target(checker.getSymbolAtLocation(node.expression));
    if (base && base.flags & ts.SymbolFlags.Type && isOurs(base)) namedBy(base, false, found);
    const named = ts.isTypeReferenceNode(node) && target(checker.getSymbolAtLocation(node.typeName));
    if (named && isOurs(named)) found.add(named);
    ts.forEachChild(node, visit);
  };
  // A generic alias computes a type, and what it does that with is its own business.
  for (const node of symbol.declarations ?? [])
    if (!(ts.isTypeAliasDeclaration(node) && node.typeParameters)) visit(node);
  return found;
}

test.each(libraries)('every type that a signature of @kit/%s names can be imported from a public entry', (name) => {
  const named = exportsOf(name).flatMap((symbol) => [
    ...namedBy(target(symbol), !symbol.declarations.some(ts.isTypeOnlyExportDeclaration)),
  ]);
  expect(new Set(named.filter((type) => !importable.has(type)).map((type) => type.name))).toEqual(new Set());
});

test('the search finds what a signature names', () => {
  const object = exportsOf('fluent').find((symbol) => symbol.name === 'object');
  expect([...namedBy(target(object), false)].map((type) => type.name)).toContain('ObjectChain');
});

test('each type in the table of the docs is exported by the package of its row', () => {
  const page = readFileSync(join(root, 'docs/reference/types.md'), 'utf8');
  const listed = [...page.matchAll(/^\| `@kit\/(\w+)`(.*)/gm)].flatMap(([, name, row]) =>
    row.match(/(?<=`)\w+(?=`)/g).map((type) => [name, type]),
  );
  expect(listed).toContainEqual(['core', 'Infer']);
  expect(listed.filter(([name, type]) => !exportsOf(name).some((symbol) => symbol.name === type))).toEqual([]);
});
