import ts from 'typescript';
import type { Shape } from '../model/shape.js';
import { Refusal } from '../problem.js';
import type { Project } from '../project/project.js';
import { docOf } from './doc.js';
import { symbolNamedBy, type Hint } from './hint.js';
import type { Reading, Site } from './site.js';

/** In `Array<` comment `string[]>`, the comment is the outer item's, though the inner one starts there too. */
function ownsComment(node: ts.Node): boolean {
  let outer = node;
  while (outer.parent.pos === node.pos && ts.isTypeNode(outer.parent)) outer = outer.parent;
  return outer === node || (outer === node.parent && !ts.isTypeNode(outer.parent));
}

/** The places where a comment on an item's type may stand. */
function writtenAt(project: Project, hint: Hint | undefined): ts.Node[] {
  if (!hint || ts.isRestTypeNode(hint.node)) return [];
  const { node, bindings } = hint;
  const symbol = symbolNamedBy(project, node);
  const inner =
    ts.isParenthesizedTypeNode(node) || ts.isNamedTupleMember(node)
      ? { node: node.type, bindings }
      : symbol && bindings.get(symbol);
  return [...(ownsComment(node) ? [node] : []), ...writtenAt(project, inner)];
}

/** The shape of an item of a collection, with the tags of a comment before its type. One that does not fit is a warning. */
export function itemShape(reading: Reading, types: readonly ts.Type[], site: Site): Shape {
  const nodes = writtenAt(reading.project, site.hint);
  try {
    return reading.shapeOf(types, site, docOf(nodes));
  } catch (error) {
    const place = error instanceof Refusal ? error.place : undefined;
    const isInComment = (node: ts.Node): boolean => {
      const source = node.getSourceFile();
      const at =
        source.fileName === place?.file ? source.getPositionOfLineAndCharacter(place.line - 1, place.column - 1) : -1;
      return at >= node.pos && at < node.getStart();
    };
    if (!nodes.some(isInComment)) throw error;
    reading.warn(place!, `${(error as Refusal).message}, so this comment is ignored`);
    return reading.shapeOf(types, site);
  }
}
