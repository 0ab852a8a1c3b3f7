import type { AnyNode } from 'acorn';
import MagicString from 'magic-string';
import { isFunction } from '../reading/syntax.js';
import { DEFAULT, type Script } from './script.js';

/** The number that `instrumented` gave a function, which ends its text. */
export function numberOf(given: object): number | undefined {
  const text = Function.prototype.toString.call(given);
  const found = /^class\b/.test(text) ? undefined : /\/\*kit:(\d+)\*\/[\s)}]*$/.exec(text);
  return found ? Number(found[1]) : undefined;
}

function removeModuleSyntax(code: MagicString, { program, exports }: Script): void {
  for (const node of program.body) {
    if (!/^(?:Im|Ex)port/.test(node.type)) continue;
    const declaration = 'declaration' in node ? node.declaration : undefined;
    if (!declaration) code.update(node.start, node.end, ';');
    else if (node.type !== 'ExportDefaultDeclaration') code.update(node.start, declaration.start, '');
    else {
      const head = exports.get('default') === DEFAULT ? `const ${DEFAULT} =` : '';
      code.update(node.start, node.start + 'export default'.length, head).appendRight(node.end, ';');
    }
  }
}

/**
 * A script as the body of a function of `__kit`, which gives a generator. That first hands out the variables at its
 * top, and then runs. Each function says when it is called, by the number that `register` gives it.
 */
export function instrumented(script: Script, register: (site: AnyNode) => number): string {
  const code = new MagicString(script.code.replace(/^#!/, '//'));
  let waits = false;
  removeModuleSyntax(code, script);
  for (const node of [...script.parents.keys()].reverse()) {
    if (node.type === 'ImportExpression') code.update(node.start, node.start + 'import'.length, '__kit.import');
    if (node.type === 'MetaProperty' && node.meta.name === 'import') code.update(node.start, node.end, '__kit.meta');
    if (node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await))
      waits ||= ![...script.around(node)].some(isFunction);
    if (!isFunction(node)) continue;
    const [{ body }, number] = [node, register(node)];
    const [start, end] = [`__kit.ran(${number})`, `/*kit:${number}*/`];
    if (body.type === 'BlockStatement') code.appendLeft(body.start + 1, `${start};`).appendLeft(body.end - 1, end);
    else code.appendLeft(body.start, `(${start}, `).appendLeft(body.end, `${end})`);
  }
  const unnamed = script.exports.get('default') === DEFAULT ? [DEFAULT] : [];
  const getters = [...script.variables.keys(), ...unnamed].map((name) => `get ${name}() { return ${name}; }`);
  const head = `${waits ? 'async ' : ''}function* () { ${script.commonJs ? '' : '"use strict";'}`;
  // `with` makes imports live, as they are in a module.
  return `with (__kit.scope) return ${head} __kit.bind({ ${getters.join()} }); yield; ${code.toString()}\n}`;
}
