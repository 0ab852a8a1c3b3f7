// The runner's places, in the editor's terms.
import { realPath } from '@kit/project';
import * as vscode from 'vscode';
import type { Finding, Place } from '../protocol.js';

/** The range between two offsets of the text that the runner was given. */
export function rangeOf({ start, end }: Pick<Finding, 'start' | 'end'>, document: vscode.TextDocument): vscode.Range {
  return new vscode.Range(document.positionAt(start), document.positionAt(end));
}

/** A line without its indentation. Columns are not known: the loader keeps only lines as they were. */
export function locationOf({ file, line }: Place): vscode.Location {
  // The loader knows a file without its symbolic links, and the editor as it was opened.
  const real = realPath(file);
  const document = vscode.workspace.textDocuments.find(
    ({ uri }) => uri.scheme === 'file' && realPath(uri.fsPath) === real,
  );
  const text = document?.lineAt(Math.max(Math.min(line, document.lineCount) - 1, 0));
  const range = text
    ? text.range.with(text.range.start.translate(0, text.firstNonWhitespaceCharacterIndex))
    : new vscode.Range(Math.max(line - 1, 0), 0, Math.max(line - 1, 0), Number.MAX_SAFE_INTEGER);
  return new vscode.Location(document?.uri ?? vscode.Uri.file(file), range);
}

/** Shows a file where it is already visible, or else in the given column. */
export async function reveal(
  uri: vscode.Uri,
  column: vscode.ViewColumn,
  selection?: vscode.Range,
): Promise<vscode.TextEditor> {
  const visible = vscode.window.visibleTextEditors.find(({ document }) => document.uri.toString() === uri.toString());
  const viewColumn = visible?.viewColumn ?? column;
  return vscode.window.showTextDocument(uri, { viewColumn, preview: false, ...(selection && { selection }) });
}
