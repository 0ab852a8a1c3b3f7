import type { AnyNode, CallExpression, MemberExpression, NewExpression } from 'acorn';
import { isPlain } from '@kit/core/internal';
import type { Script } from './script.js';

/** What code does with a value. To share it is to call a method or hand it on, either of which may change it. */
export type Effect = 'reads' | 'calls' | 'shares' | 'changes';

const words = (text: string): ReadonlySet<string | undefined> => new Set(text.split(/\s+/));

/** What every schema has, compiled or not. */
export const METHODS = words('parse validate is validateAsync parseAsync toString ~standard');

/** Methods of lists, sets, maps and dates that change nothing. */
const READERS = words(`at concat entries filter find findIndex findLast findLastIndex flat flatMap forEach get every
  has hasOwnProperty includes indexOf join keys lastIndexOf map reduce slice some toReversed toSorted values
  getTime getFullYear getUTCFullYear toISOString toString valueOf`);

/** Methods of lists, sets and maps that change them, whatever their type says. */
const WRITERS = words('add clear copyWithin delete fill pop push reverse set shift sort splice unshift');

/** Calls that change their first argument. */
const CHANGERS = words(`Object.assign Object.defineProperties Object.defineProperty Reflect.defineProperty
  Reflect.deleteProperty Reflect.set`);

/** Methods of a string after which a pattern with the flag `g` has no position left. */
const PATTERN_TAKERS = words('match matchAll replace replaceAll search split');

/** Calls that neither change an argument nor keep it. */
const COPIERS = words(`Array.from Array.isArray Boolean Date JSON.stringify Map Math.max Math.min Number Object.entries
  Object.fromEntries Object.hasOwn Object.keys Object.values RegExp Set String structuredClone console.log`);

/** Stands for a value that is not known, and so may be anything. */
export const UNKNOWN = { some: {} };

/** Whether a value is a schema of any library. */
export function isSchema(value: unknown): boolean {
  return '~standard' in Object(value);
}

/** Whether handing a value on gives nothing to change. */
export function isFixed(value: unknown): boolean {
  if (value instanceof RegExp) return !value.global && !value.sticky;
  return typeof value !== 'object' || value === null || isSchema(value);
}

/** Whether a value holds nothing that can be changed. */
export function isFlat(value: unknown): boolean {
  if (value instanceof Map) return [...value.keys(), ...value.values()].every(isFixed);
  if (value instanceof Set || Array.isArray(value)) return [...value].every(isFixed);
  if (!isPlain(value)) return value instanceof Date;
  return Object.values(Object.getOwnPropertyDescriptors(value)).every((each) => !each.get && isFixed(each.value));
}

/** The key that is read, if the text says it. */
export function keyOf({ computed, property }: MemberExpression): string | undefined {
  if (!computed) return property.type === 'Identifier' ? property.name : undefined;
  return property.type === 'Literal' ? String(property.value) : undefined;
}

/** The expression that reads a member of this one, if it is used for that. */
export function memberOf({ parents }: Script, node: AnyNode): MemberExpression | undefined {
  const parent = parents.get(node);
  return parent?.type === 'MemberExpression' && parent.object === node ? parent : undefined;
}

/** The call of this expression, if it is called. */
export function callOf({ parents }: Script, node: AnyNode): CallExpression | NewExpression | undefined {
  const parent = parents.get(node);
  return parent && 'callee' in parent && parent.callee === node ? parent : undefined;
}

/** The call that is given this expression, as it is or inside a literal. */
export function receiverOf(script: Script, node: AnyNode): CallExpression | NewExpression | undefined {
  let inner = node;
  for (const outer of script.around(node)) {
    if ('callee' in outer) return outer.callee === inner ? undefined : outer;
    if (!/^(?:Property|SpreadElement|(?:Object|Array|Chain)Expression)$/.test(outer.type)) return undefined;
    inner = outer;
  }
  return undefined;
}

/** Where a chain such as `k.string().min(1)` starts. */
export function rootOf(node: AnyNode): AnyNode {
  return node.type === 'MemberExpression' ? rootOf(node.object) : 'callee' in node ? rootOf(node.callee) : node;
}

function isWrittenTo({ code, parents }: Script, node: AnyNode): boolean {
  const parent = parents.get(node)!;
  if (parent.type === 'CallExpression')
    return parent.arguments[0] === node && CHANGERS.has(code.slice(parent.callee.start, parent.callee.end));
  if (parent.type === 'UnaryExpression') return parent.operator === 'delete';
  if (parent.type === 'Property') return parent.value === node && parents.get(parent)!.type === 'ObjectPattern';
  if (/^(?:Assignment|For[IO])/.test(parent.type)) return (parent as { left: AnyNode }).left === node;
  return /^(?:UpdateExpression|ArrayPattern|RestElement)$/.test(parent.type);
}

function memberValue(value: unknown, key: string | undefined): unknown {
  if (Reflect.get(Object(value), Symbol.toStringTag) === 'Module' && key) return Reflect.get(value as object, key);
  const own = key === undefined ? undefined : Object.getOwnPropertyDescriptor(Object(value), key);
  if (own) return own.get ? UNKNOWN : own.value;
  return Object(value) !== value || value instanceof RegExp || key === 'size' || isFlat(value) ? '' : UNKNOWN;
}

function effectOfMethod(value: unknown, key: string | undefined): Effect {
  if (isSchema(value) || Object(value) !== value) return 'reads';
  if (value instanceof RegExp) return isFixed(value) ? 'reads' : 'changes';
  if (Reflect.get(value as object, Symbol.toStringTag) === 'Module') return 'calls';
  if (typeof value === 'function') return key === 'call' || key === 'apply' ? 'calls' : 'shares';
  if (WRITERS.has(key) && Symbol.iterator in (value as object)) return 'changes';
  // A function in a table is called as a method, but one that names `this` is never copied.
  if (isPlain(value) && isFlat(value)) return READERS.has(key) && !Object.hasOwn(value, key!) ? 'reads' : 'calls';
  return READERS.has(key) && (isFlat(value) || /^(?:has|includes|indexOf)$/.test(key!)) ? 'reads' : 'shares';
}

function effectOfHandingOn(script: Script, node: AnyNode, value: unknown): Effect {
  const parent = script.parents.get(node)!;
  if (/^(?:(?:Binary|Unary)Expression|TemplateLiteral|ForInStatement|IfStatement)$/.test(parent.type)) return 'reads';
  const callee = 'callee' in parent ? parent.callee : undefined;
  if (value instanceof RegExp && value.global && callee?.type === 'MemberExpression')
    return PATTERN_TAKERS.has(keyOf(callee)) ? 'reads' : 'shares';
  const name = callee && script.code.slice(callee.start, callee.end);
  const takesApart = parent.type === 'VariableDeclarator' && parent.id.type !== 'Identifier';
  const copies = takesApart || /^(?:SpreadElement|ForOfStatement)$/.test(parent.type) || COPIERS.has(name);
  return (copies && isFlat(value)) || name === 'Object.keys' || name === 'Object.hasOwn' ? 'reads' : 'shares';
}

/** What the code around an expression does with its value. */
export function effectOn(script: Script, node: AnyNode, value: unknown): Effect {
  const [parent, member] = [script.parents.get(node)!, memberOf(script, node)];
  if (parent.type === 'ChainExpression') return effectOn(script, parent, value);
  if (isWrittenTo(script, node)) return 'changes';
  if (member && callOf(script, member)) return effectOfMethod(value, keyOf(member));
  if (member) return effectOn(script, member, memberValue(value, keyOf(member)));
  if (callOf(script, node) || parent.type === 'TaggedTemplateExpression') return 'calls';
  return isFixed(value) ? 'reads' : effectOfHandingOn(script, node, value);
}
