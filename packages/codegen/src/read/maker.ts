import ts from 'typescript';
import { placeOf, Refusal } from '../problem.js';
import type { Project } from '../project/project.js';
import { docOf, mentions } from './doc.js';
import { hasModifier, isHidden } from './properties.js';
import { findTag } from './tags.js';

export interface Parameter {
  readonly symbol: ts.Symbol;
  readonly omissible: boolean;
}

/** The constructor, or the static method that stands in for it. */
export interface Maker {
  readonly factory: string | undefined;
  readonly parameters: readonly Parameter[];
}

/** Of several overloads, the one that takes the most. */
function fullest(signatures: readonly ts.Signature[]): ts.Signature | undefined {
  return signatures.toSorted((a, b) => b.parameters.length - a.parameters.length)[0];
}

function parametersOf({ checker }: Project, signature: ts.Signature): Parameter[] {
  return signature.parameters.map((symbol) => {
    const node = symbol.valueDeclaration;
    if (!node || !ts.isParameter(node) || node.dotDotDotToken)
      throw new Refusal(
        'A rest parameter cannot be filled from data. Mark a @factory without one',
        node && placeOf(node),
      );
    return { symbol, omissible: checker.isOptionalParameter(node) };
  });
}

export function makerOf(project: Project, { symbol }: ts.Type): Maker {
  const { checker } = project;
  const { members } = symbol.valueDeclaration as ts.ClassLikeDeclaration;
  const marked = members.filter((node) => mentions(node, 'factory') && findTag(docOf([node]).tags, 'factory'));
  if (marked.length > 1) throw new Refusal('A class has only one @factory', placeOf(marked[1]!));
  const [node] = marked;
  if (!node) {
    const signature = fullest(checker.getTypeOfSymbol(symbol).getConstructSignatures())!;
    const { declaration } = signature;
    if (declaration && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier)
      throw new Refusal(`The constructor of ${symbol.name} is not public. Mark a static method with @factory`);
    return { factory: undefined, parameters: parametersOf(project, signature) };
  }
  const method = node.name && project.symbolAt(node.name);
  const signature = method && fullest(checker.getTypeOfSymbol(method).getCallSignatures());
  if (!signature || isHidden(method) || method.name.startsWith('#') || !hasModifier(method, ts.ModifierFlags.Static))
    throw new Refusal('@factory belongs on a public static method', placeOf(node));
  if (signature.getReturnType().getSymbol() !== symbol)
    throw new Refusal(`A @factory must return ${symbol.name}, and nothing else`, placeOf(node));
  return { factory: method.name, parameters: parametersOf(project, signature) };
}
