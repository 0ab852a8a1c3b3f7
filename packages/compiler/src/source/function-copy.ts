import { Unwritable } from '../unwritable.js';
import type { Text } from '../writing/piece.js';
import type { Site } from './program.js';
import { isFunction } from '../reading/syntax.js';
import { isWithin, type Mention } from './script.js';
import { keyOf, memberOf } from './uses.js';

/** Gives the mark that ties a place in a copy to its source. */
export type Marker = (site: Site) => string;

/** Says why a function stays in its module. */
export function refuse(what: string): never {
  throw new Unwritable(`holds a function that ${what}`);
}

/** The text of a function as an expression. `outer` gives what stands for a variable of its module, or for a global. */
export function copyOf({ module, node }: Site, outer: (mention: Mention) => Text | undefined, mark?: Marker): Text {
  const { script } = module;
  const { code, mentions, parents } = script;
  const edits: (readonly [start: number, end: number, text: Text])[] = [];
  for (const inner of [...parents.keys()].filter((each) => isWithin(each, node))) {
    if (/^(?:ThisExpression|Super|PrivateIdentifier)$/.test(inner.type)) refuse('uses this');
    const member = memberOf(script, inner);
    const isMeta = inner.type === 'MetaProperty' && (!member || keyOf(member) !== 'env');
    if (isMeta || inner.type === 'ImportExpression') refuse('depends on the file that it is in');
    // The variables of the output have such names.
    if (inner.type === 'Identifier' && /\w\$\d*$/.test(inner.name)) refuse(`uses the name ${inner.name}`);
    if (mark && inner !== node && /(?:Statement|Declaration|Expression|Identifier)$/.test(inner.type))
      edits.push([inner.start, inner.start, mark({ module, node: inner })]);
  }
  for (const mention of mentions.filter(({ id }) => isWithin(id, node))) {
    const { id, home } = mention;
    if (typeof home !== 'string' && !isWithin(home, node))
      refuse(`uses ${id.name}, which is not at the top of its module`);
    const text = typeof home === 'string' ? outer(mention) : undefined;
    const parent = parents.get(id)!;
    const key = parent.type === 'Property' && parent.shorthand ? `${id.name}: ` : '';
    if (text !== undefined) edits.push([id.start, id.end, [key, text]]);
  }
  // The text of a method starts at its parameters.
  const isMethod = isFunction(node) && node.type === 'FunctionExpression' && code[node.start] === '(';
  const parts: Text[] = [isMethod ? `${node.async ? 'async ' : ''}function${node.generator ? '*' : ''} ` : ''];
  let at = node.start;
  for (const [start, end, text] of edits.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
    parts.push(code.slice(at, start), text);
    at = end;
  }
  return ['(', parts, code.slice(at, node.end), ')'];
}
