// The runner's places, in the editor's terms.
import { realPath } from '@kit/project';
import * as vscode from 'vscode';
import { NARROWEST_COLUMN } from '../panel/messages.js';
import type { Finding, Place } from '../protocol.js';

/** The editor's groups, which lie side by side under orientation 0. */
interface Layout {
  readonly orientation: number;
  readonly groups: readonly { readonly size?: number; readonly groups?: readonly object[] }[];
}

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

/** Puts the first two of three columns above each other if none has room to spare, since the third is then cut off. */
export async function stackIfCramped(): Promise<void> {
  const { orientation, groups } = await vscode.commands.executeCommand<Layout>('vscode.getEditorLayout');
  const isCramped = groups.every(({ size = Infinity, groups: inner }) => !inner && size <= NARROWEST_COLUMN);
  if (orientation !== 0 || groups.length !== 3 || !isCramped) return;
  const stacked: Layout = { orientation, groups: [{ groups: [{}, {}] }, {}] };
  await vscode.commands.executeCommand('vscode.setEditorLayout', stacked);
}
