import * as vscode from 'vscode';
import type { Texts } from '../versions.js';

/**
 * The text of each file that is unsaved or on screen, and of `also` if it is open. The flag for "unsaved" alone will
 * not do: auto-save clears it a moment before a keystroke sets it again. Any other open document may lag behind the disk.
 */
export function editorTexts(also?: vscode.Uri): Texts {
  const shown = new Set([also, ...vscode.window.visibleTextEditors.map(({ document }) => document.uri)].map(String));
  const counts = ({ uri, isDirty }: vscode.TextDocument): boolean =>
    uri.scheme === 'file' && (isDirty || shown.has(uri.toString()));
  return Object.fromEntries(
    vscode.workspace.textDocuments.filter(counts).map((document) => [document.uri.fsPath, document.getText()]),
  );
}
