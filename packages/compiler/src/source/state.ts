import { isPlain } from '@kit/core/internal';
import type { AnyNode } from 'acorn';
import { isBinding, isForeign, valueOf, type Binding, type Bindings, type Use } from './bindings.js';
import type { Loaded, OwnModule } from './program.js';
import { isFixed, isFlat, keyOf, memberOf } from './uses.js';

/** Whether a value is lists and plain objects all the way down, each of which passes a test. */
function isTree(value: unknown, test: (part: object) => boolean, depth = 0): boolean {
  if (isFixed(value)) return true;
  if (depth > 32 || !(Array.isArray(value) || isPlain(value)) || !test(value)) return false;
  return Object.values(value).every((part) => isTree(part, test, depth + 1));
}

function declares({ module, name }: Binding, pattern: string): boolean {
  return new RegExp(pattern.replaceAll('NAME', name.replaceAll('$', '[$]'))).test(module.script.text);
}

/** Whether its type or its value says that nobody changes a variable's object. */
function isReadonly(binding: Binding): boolean {
  const value = valueOf(binding);
  if (declares(binding, String.raw`\bconst NAME: [rR]eadonly`)) return isFlat(value);
  const isConst = declares(
    binding,
    String.raw`\bconst NAME = (?:[^\n;]*|[^\n;]*(?:\n[ \t][^\n]*)*\n[\]}]) as const\b(?! *[,\]}])`,
  );
  return isTree(value, (part) => isConst || Object.isFrozen(part));
}

/** Whether a variable may get another value. */
export function isAssigned({ module, name, declarations }: Binding): boolean {
  const { mentions } = module.script;
  return (
    declarations.length > 1 || mentions.some(({ id, home, writes }) => writes && home === 'top' && id.name === name)
  );
}

/** Whether a copy of a variable could ever differ from it. With `byOthers`, any module that imports it may change it. */
export function isState(bindings: Bindings, binding: Binding, byOthers: boolean): boolean {
  const { module, name, uses, declarations } = binding;
  if (isAssigned(binding) || uses.some(({ effect }) => effect === 'changes')) return true;
  if (isFixed(valueOf(binding)) || declares(binding, String.raw`\benum NAME\b`)) return false;
  const [declaration] = declarations;
  // What a call or another variable gave may be changed under another name.
  const isFresh =
    declaration !== undefined &&
    (declaration.type !== 'VariableDeclarator' || declaration.id.type === 'Identifier') &&
    bindings.ranIn(declaration).every(({ of, effect }) => typeof of === 'string' || effect === 'reads');
  if (!isFresh) return true;
  if (isReadonly(binding)) return false;
  const isExported = [...module.script.exports.values()].includes(name);
  return (byOthers && isExported) || uses.some(({ effect }) => effect === 'shares');
}

/** The statements at the top of a module that are run for their effect. */
export function effectsIn({ script }: OwnModule): AnyNode[] {
  const exports = /^(?:module\.exports|exports)\b/;
  return script.program.body.filter(
    (node) =>
      !/Declaration$|^Empty/.test(node.type) &&
      !('directive' in node) &&
      !(script.commonJs && exports.test(script.code.slice(node.start, node.end))),
  );
}

/** The modules that one imports only for their effect. */
export function bareImportsIn({ script }: OwnModule): string[] {
  return script.program.body.flatMap((node) =>
    node.type === 'ImportDeclaration' && node.specifiers.length === 0 ? String(node.source.value) : [],
  );
}

function isInEffect({ module, statement }: Use): boolean {
  return effectsIn(module).includes(statement);
}

function callsOut({ of, effect }: Use): boolean {
  return isForeign(of) && effect !== 'reads' && !of.file.endsWith('.json');
}

/** Whether a module's declarations may have changed another module, as `const A = register(schema)` does. */
export function actsOnOthers(bindings: Bindings, module: OwnModule): boolean {
  const prepares = ({ of }: Use): boolean => isBinding(of) && of.module !== module && isSetUp(bindings, of);
  return bindings.ran.some(
    (use) => use.module === module && use.effect !== 'reads' && (callsOut(use) || prepares(use)),
  );
}

/** Whether loading the program may have given a global its meaning, as `import 'dotenv/config'` does. */
export function setsUpGlobals(bindings: Bindings): boolean {
  return (
    bindings.modules.some((module) => bareImportsIn(module).length > 0) ||
    bindings.ran.some((use) => callsOut(use) || (typeof use.of === 'string' && use.of !== 'console' && isInEffect(use)))
  );
}

/** Whether loading the program has changed a class of the language, as a polyfill does. */
export function patchesLanguage(bindings: Bindings): boolean {
  return bindings.ran.some((use) => {
    const member = memberOf(use.module.script, use.node);
    const isClass = typeof use.of === 'string' && /^[A-Z]/.test(use.of);
    return isClass && (use.effect === 'changes' || (member && keyOf(member) === 'prototype' && isInEffect(use)));
  });
}

/** Whether another module has prepared this one as it loaded, as `dayjs.extend(utc)` does. A copy would skip that. */
export function isSetUp(bindings: Bindings, origin: Binding | Loaded): boolean {
  if (!isBinding(origin)) {
    const isAbout = ({ of }: Use): boolean => typeof of !== 'string' && !isBinding(of) && of.file === origin.file;
    return !origin.isKit && bindings.ran.some((use) => isAbout(use) && isInEffect(use));
  }
  const { module } = origin;
  const touches = bindings.ran.filter(
    ({ of, effect, module: user }) => isBinding(of) && of.module === module && user !== module && effect !== 'reads',
  );
  const variables = [...module.script.variables.keys()].flatMap((name) => bindings.variable(module, name));
  const hasState = variables.some((each) => isBinding(each) && isState(bindings, each, false));
  return touches.some((use) => hasState || isInEffect(use));
}
