import type { AnyNode } from 'acorn';
import type { Script } from '../source/script.js';
import { keyOf, memberOf, METHODS, receiverOf, rootOf } from '../source/uses.js';

/** Packages that only validate with the schema that they are given. */
const VALIDATING =
  /^(?:@hookform\/resolvers|@tanstack\/\w+-(?:form|router)|@conform-to\/|@hono\/standard-validator|@standard-schema\/|vee-validate)/;

/** The names of the compiled schemas that a module exports. A namespace that it exports has its own. */
export type Compiled = ReadonlyMap<string, Compiled | true>;

/** Whether a pattern takes only what is harmless from a schema or a namespace. */
function takesSafely(script: Script, pattern: AnyNode, what: Compiled | true): boolean {
  // Other variables of the same name count too, which errs on the safe side.
  if (pattern.type === 'Identifier')
    return script.mentions.every(({ id }) => id.name !== pattern.name || onlyValidates(script, id, what, false));
  const isSafe = (property: AnyNode): boolean => {
    if (property.type !== 'Property' || property.computed || property.key.type !== 'Identifier') return false;
    const inner = what === true ? undefined : what.get(property.key.name);
    return what === true ? METHODS.has(property.key.name) : !inner || takesSafely(script, property.value, inner);
  };
  return pattern.type === 'ObjectPattern' && pattern.properties.every(isSafe);
}

/** Whether the code around a compiled schema, or a namespace of them, surely needs none of a flavour's builders. */
function onlyValidates(script: Script, node: AnyNode, what: Compiled | true, mayPass: boolean): boolean {
  const [parent, member] = [script.parents.get(node)!, memberOf(script, node)];
  if (member) {
    const key = keyOf(member);
    if (what === true || key === undefined) return what === true && (METHODS.has(key) || key === 'clear');
    return !what.has(key) || onlyValidates(script, member, what.get(key)!, false);
  }
  if (parent.type.startsWith('Export')) return mayPass;
  if (/^(?:Chain|Await)Expression$/.test(parent.type)) return onlyValidates(script, parent, what, false);
  if (parent.type === 'VariableDeclarator') {
    const isExported = [...script.around(parent)][1]?.type === 'ExportNamedDeclaration';
    return (!isExported || parent.id.type !== 'Identifier') && takesSafely(script, parent.id, isExported ? true : what);
  }
  if (parent.type === 'UnaryExpression') return true;
  const receiver = what === true ? receiverOf(script, node) : undefined;
  const root = receiver && rootOf(receiver);
  if (root?.type !== 'Identifier') return false;
  return root.name === 'String' || VALIDATING.test(script.imports.get(root.name)?.specifier ?? '');
}

/**
 * The name of something that a script takes from a module and may build on, if there is one. With `mayPass` it may
 * export what it imports, since those who import that are looked at in their turn.
 */
export function builtOn(script: Script, specifier: string, compiled: Compiled, mayPass: boolean): string | undefined {
  for (const [local, imported] of script.imports) {
    const what = imported.specifier === specifier && (imported.name === '*' ? compiled : compiled.get(imported.name));
    const mentions = script.mentions.filter(({ id, home }) => id.name === local && home === 'top');
    if (what && !mentions.every(({ id }) => onlyValidates(script, id, what, mayPass))) return local;
  }
  for (const node of script.parents.keys()) {
    const isRequire =
      node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'require';
    const source = isRequire ? node.arguments[0] : node.type === 'ImportExpression' ? node.source : undefined;
    if (!source || script.code.slice(source.start + 1, source.end - 1) !== specifier) continue;
    const isWhole = isRequire || script.parents.get(node)!.type === 'AwaitExpression';
    if (!isWhole || !onlyValidates(script, node, compiled, false)) return specifier;
  }
  const passes = [...script.exports.values()].some((from) => typeof from !== 'string' && from.specifier === specifier);
  return !mayPass && (passes || script.stars.includes(specifier)) ? specifier : undefined;
}
