import ts from 'typescript';
import { schemaName } from '../model/naming.js';
import { isIdentifier } from '../print/syntax.js';
import { Refusal } from '../problem.js';
import type { Project } from '../project/project.js';
import { isGeneric, isTypeDeclaration } from './declarations.js';
import { docOf, mentions } from './doc.js';
import { findTag, type Tag } from './tags.js';

export function markOn(node: ts.Node): Tag | undefined {
  return mentions(node, 'schema') ? findTag(docOf([node]).tags, 'schema') : undefined;
}

function exportedName({ text, place }: Tag, typeName: string): string {
  if (!text) return schemaName(typeName);
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, undefined, text);
  const token = scanner.scan();
  const reserved = token >= ts.SyntaxKind.FirstReservedWord && token <= ts.SyntaxKind.LastFutureReservedWord;
  if (isIdentifier(text) && !reserved && !/^(?:k|await|eval|arguments|undefined)$/.test(text)) return text;
  throw new Refusal('@schema takes the name of the constant to export, or nothing', place);
}

/** What a statement's mark asks for, if it has one. */
export function readMark(project: Project, node: ts.Statement): { symbol: ts.Symbol; exportAs: string } | undefined {
  const mark = markOn(node);
  if (!mark) return undefined;
  const symbol = isTypeDeclaration(node) && node.name && project.symbolAt(node.name);
  if (!symbol) throw new Refusal('@schema belongs on a named class, interface, type alias or enum', mark.place);
  const name = node.name.text;
  if (!project.exportOf(symbol)) throw new Refusal(`${name} is marked with @schema, but is not exported`);
  if (isGeneric(node)) throw new Refusal(`${name} is generic. Mark an alias that gives its type arguments instead`);
  return { symbol, exportAs: exportedName(mark, name) };
}
