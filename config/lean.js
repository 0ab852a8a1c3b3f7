// The lean build is Kit's source without its emitter. What belongs to the emitter shows in a signature, so a kind needs no marks.
import { readFileSync } from 'node:fs';
import ts from 'typescript';

/** The files that have an emitter's side. */
export const SOURCES = /[\\/]packages[\\/](?:core|json-schema)[\\/]src[\\/][\w\\/-]+\.ts$/;

const EMITTER_TYPES = /^(?:Code|Emitter|VerdictWriter|Factory)\b/;
const REFUSAL = '{ throw new Error("The lean build of Kit generates no code: add the export condition kit-full"); }';

/** Whether a function takes or gives something of the emitter's. An optional argument does not make it the emitter's. */
function emits(node) {
  const types = [node.type, ...node.parameters.map(({ type, questionToken }) => !questionToken && type)];
  const own = node.typeParameters?.map(({ name }) => name.text) ?? [];
  return types.some((type) => type && EMITTER_TYPES.test(type.getText()) && !own.includes(type.getText()));
}

function isNamed(node, ...names) {
  return node !== undefined && ts.isIdentifier(node) && names.includes(node.text);
}

function isTagged(node, tag) {
  return ts.getJSDocTags(node).some(({ tagName }) => tagName.text === tag);
}

/** Whether a name is one of these, and is imported: a module may have a function of its own that is called so. */
function isImported(node, ...names) {
  const imports = ({ importClause }) =>
    importClause?.namedBindings?.elements?.some(({ name }) => name.text === node.text);
  return isNamed(node, ...names) && node.getSourceFile().statements.some(imports);
}

/** Whether a member of a class or an object is only for the emitter or the compiler. */
function isEmitters(member) {
  if (isNamed(member.name, 'inline', 'recipe')) return /\b(?:Code|Recipe)\b|code`/.test(member.getSourceFile().text);
  return (ts.isMethodDeclaration(member) && emits(member)) || isTagged(member, 'emitter');
}

/** What stands in the lean build for a piece of syntax: text, one of its parts, or with `undefined` the piece itself. */
function replacementOf(node) {
  if ((ts.isClassElement(node) || ts.isObjectLiteralElement(node)) && isEmitters(node)) return '';
  // Where a function or a block that is a shortcut gives nothing, the same answer is found in the general way.
  if (ts.isBlock(node) && [node, node.parent].some((each) => isTagged(each, 'shortcut'))) return '{}';
  // Such a function stays exported, so that every package links to either build.
  if (ts.isBlock(node) && ts.isFunctionDeclaration(node.parent) && emits(node.parent)) return REFUSAL;
  if (ts.isArrowFunction(node) && (emits(node) || isNamed(node.body.tag, 'code')))
    return node.parent.arguments?.at(-1) === node ? '' : 'undefined';
  if (ts.isCallExpression(node) && isImported(node.expression, 'partOf', 'withRecipe')) return node.arguments[0];
  if (ts.isExpressionStatement(node) && /^(?:meter|counter)\.work\b/.test(node.getText())) return ';';
  return isImported(node, 'LEAN') && node.parent.name !== node ? 'true' : undefined;
}

/** A module's text in the lean build. Its lines keep their numbers. */
export function leanSource(text) {
  const file = ts.createSourceFile('module.ts', text, ts.ScriptTarget.Latest, true);
  let lean = '';
  let at = 0;
  const keep = (end) => {
    lean += text.slice(at, end);
    at = end;
  };
  const drop = (end) => {
    lean += text.slice(at, end).replace(/[^\n]/g, '');
    at = end;
  };
  const visit = (node) => {
    const replacement = replacementOf(node);
    if (replacement === undefined) return void ts.forEachChild(node, visit);
    keep(node.getStart());
    if (typeof replacement === 'string') lean += replacement;
    else {
      lean += '(';
      drop(replacement.getStart());
      visit(replacement);
      keep(replacement.end);
      lean += ')';
    }
    drop(node.end + Number(replacement === '' && text[node.end] === ','));
  };
  visit(file);
  keep(text.length);
  return lean;
}

/** An esbuild plugin that loads the lean source. */
export const lean = {
  name: 'lean',
  setup(build) {
    build.onLoad({ filter: SOURCES }, ({ path }) => ({
      contents: leanSource(readFileSync(path, 'utf8')),
      loader: 'ts',
    }));
  },
};

/** Puts named numbers first, as constants. Only there does a user's esbuild inline them. */
function withNumbersFirst(code) {
  const number = /^var ([A-Z][A-Z\d_]* = [\de]+;\n)/gm;
  return [...code.matchAll(number)].map(([, line]) => `const ${line}`).join('') + code.replace(number, '');
}

/** Drops the second name in `var A = class _A {}`, which only a static field or block needs. */
function withOneClassName(code) {
  return code.replace(/^var (\w+) = class (_\w+) (.*\{\n[^]*?^\};)/gm, (whole, name, inner, body) =>
    /^ {2}static (?:\{|\S+ =)/m.test(body)
      ? whole
      : `var ${name} = class ${body.replace(new RegExp(`\\b${inner}\\b`, 'g'), name)}`,
  );
}

/** Drops an import of which nothing is left. A user's esbuild would warn of it. */
function withoutBareImports(code) {
  return code.replaceAll('import "@kit/core/internal";\n', '');
}

/** A tsup plugin that leaves the output in a form that minifies better: by 2% for a small bundle. */
export const compact = {
  name: 'compact',
  renderChunk: (code) => ({ code: withNumbersFirst(withOneClassName(withoutBareImports(code))) }),
};
