import { expectation, expectChoice } from '@kit/core/internal';
import type { CheckNode, EnumNode, TypeNode } from '@kit/core/internal';
import { codeOf, isPart, type Generated, type Part } from '../reading/generated.js';
import { isNode } from '../reading/nodes.js';
import { declarationsIn, type Declaration, type Use } from '../reading/syntax.js';
import { expectType } from '../runtime/expect-type.js';
import { around, sectionText } from './functions.js';
import type { Piece, Text } from './piece.js';
import { standInForConstant } from './stand-ins.js';
import { Call, type Writer } from './writer.js';

const parts = new WeakMap<Part, Generated>();
const declarations = new WeakMap<Generated, Map<string, Declaration>>();

/** The function behind a part. */
export function runOf(part: Part): Generated {
  if (!parts.has(part)) parts.set(part, codeOf(part, false));
  return parts.get(part)!;
}

/** `node.explain` of the commonest leaves, without the node. That keeps the interpreter out of simple schemas. */
function explanation(writer: Writer, node: unknown, call: string): Text | undefined {
  if (!isNode(node)) return undefined;
  const calling = (made: Call): Text => [writer.value(made, { later: true }), call];
  const { definition, message } = node as TypeNode;
  if (node.kind === 'type')
    return calling(new Call(message === undefined ? expectType : expectation, [definition.name, message]));
  if (node.kind === 'enum') return calling(new Call(expectChoice, [(node as EnumNode).values, message]));
  if (node.kind !== 'check') return undefined;
  return writer.graph.link(Symbol(), 'problem', true, (piece) => {
    piece.shared = true;
    const { code, message: wording, params } = (node as CheckNode).explain();
    return writer.value({ code, message: wording, params });
  });
}

function constantText(writer: Writer, constant: unknown, use: Use): Text {
  const { member, call } = use;
  if (member === 'run' && isPart(constant)) return [writer.value(runOf(constant), { later: true }), call ?? ''];
  const short = member === 'explain' && call !== undefined ? explanation(writer, constant, call) : undefined;
  return short ?? around(writer, writer.value(standInForConstant(constant), { later: true }), use);
}

function declarationText(writer: Writer, generated: Generated, { syntax }: Declaration, piece: Piece): Text {
  Object.assign(piece, { keyword: 'function', shared: true });
  return sectionText(writer, syntax.body, (use) => {
    const other = declarations.get(generated)!.get(use.name);
    if (other) {
      const link = writer.graph.link(other, 'report', true, (own) => declarationText(writer, generated, other, own));
      return [link, [use.call!.replace(/,? ?\)$/, ''), ...other.keys].join(', '), ')'];
    }
    const isConstant = /^c\d+$/.test(use.name);
    return isConstant
      ? constantText(writer, generated.constants[Number(use.name.slice(1))], use)
      : around(writer, use.name, use);
  });
}

/** A generated function, with its constants and the functions beside it as pieces of their own. */
export function generatedText(writer: Writer, generated: Generated, piece: Piece): Text {
  if (!declarations.has(generated)) declarations.set(generated, declarationsIn(generated.source));
  const [main] = declarations.get(generated)!.values();
  return declarationText(writer, generated, main!, piece);
}
