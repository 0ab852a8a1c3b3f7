import * as vscode from 'vscode';

/** The text of each file that has unsaved changes, by path. */
export function unsavedTexts(): Record<string, string> {
  const dirty = vscode.workspace.textDocuments.filter(({ isDirty, uri }) => isDirty && uri.scheme === 'file');
  return Object.fromEntries(dirty.map((document) => [document.uri.fsPath, document.getText()]));
}
