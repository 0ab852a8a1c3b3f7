import type { Module, Section, Use } from '../reading/syntax.js';
import type { Graph } from './graph.js';
import { PURE, type Piece, type Text } from './piece.js';

/** Writes a variable that a module does not declare. Without a result, it is a global. */
type Outside = (use: Use) => Text | undefined;

function sectionText(graph: Graph, section: Section, write: (use: Use) => Text): Text {
  for (const name of section.reads) graph.reads(name);
  return section.parts.map((part): Text => {
    if (typeof part === 'string') return part;
    if ('name' in part) return part.shorthand ? [`${part.name}: `, write(part)] : write(part);
    return graph.ifRead(part.defines!, () => sectionText(graph, part, write));
  });
}

/** Fills a piece with a declaration, and links it to those that it uses. */
export function declarationText(graph: Graph, module: Module, name: string, piece: Piece, outside: Outside): Text {
  const declaration = module.declarations.get(name)!;
  const { keyword, isAssigned } = declaration;
  Object.assign(piece, { keyword, isAssigned, shared: keyword !== undefined });
  const text = sectionText(graph, declaration.body(), (use) => outside(use) ?? linkTo(graph, module, use, outside));
  return declaration.isCall ? [PURE, text] : text;
}

/** A declaration of a module, as a piece of the output. */
export function linkTo(graph: Graph, module: Module, { name, now }: Omit<Use, 'shorthand'>, outside: Outside): Text {
  const declaration = module.declarations.get(name);
  if (!declaration) return name;
  if (declaration.number) return `(${declaration.number})`;
  return graph.link(declaration, name, !now, (piece) => declarationText(graph, module, name, piece, outside));
}
